<?xml version="1.0" encoding="UTF-8"?>
<!--
  A small dictionary that shows SAOB's notation. It is not SAOB's text.

  The spellings of TACKSÄGELSE, TIMME, TIONDE, TORSDAG, TÅG (1), TÅLAMOD and TÄNNLIKA, and the stem
  tvivle-, follow examples in Charlotte Lövstrand's master's thesis (University of Gothenburg,
  2023). The other parentheses and all definitions were written for this file. No form has a year,
  since only SAOB can say when a form is attested.
-->
<dictionary>
  <article id="giva">
    <headword>GIVA</headword>
    <word_class>v.</word_class>
    <inflection>-er, gav, givit</inflection>
    <forms>(giva (-ff-, -ffu-, -fv-, -fw-). ge)</forms>
    <inflected_form>gav</inflected_form>
    <inflected_form>gåvo</inflected_form>
    <sense>räcka över något och låta mottagaren behålla det.</sense>
  </article>
  <article id="hava">
    <headword>HAVA</headword>
    <word_class>v.</word_class>
    <inflection>-er, hade, haft</inflection>
    <forms>(hava (-ff-, -ffu-, -ffw-, -fv-, -fw-). ha)</forms>
    <inflected_form>har</inflected_form>
    <inflected_form>hade</inflected_form>
    <inflected_form>haft</inflected_form>
    <sense>äga eller förfoga över; också hjälpverb.</sense>
  </article>
  <article id="tacksagelse">
    <headword>TACKSÄGELSE</headword>
    <word_class>r. l. f.</word_class>
    <inflection>best. -en; pl. -er</inflection>
    <forms>(-segelse. -seielse. -seyilse. -siellse. -syelse. -sägelse. -säjelse)</forms>
    <sense>ord eller bön som uttrycker tacksamhet.</sense>
  </article>
  <article id="tala">
    <headword>TALA</headword>
    <word_class>v.</word_class>
    <inflection>-ade</inflection>
    <forms>(tala (th-, -aa-))</forms>
    <sense>säga något med ord; hålla ett anförande.</sense>
  </article>
  <article id="tid">
    <headword>TID</headword>
    <word_class>r. l. f.</word_class>
    <inflection>best. -en; pl. -er</inflection>
    <forms>(tid (th-, -ii-, -ij-, -dh))</forms>
    <sense>det som mäts i timmar, dagar och år.</sense>
    <sense>skede eller stund då något sker.</sense>
    <article id="tidlos">
      <headword>-LÖS</headword>
      <word_class>adj.</word_class>
      <sense>som inte åldras eller hör till ett visst skede.</sense>
    </article>
  </article>
  <article id="timme">
    <headword>TIMME</headword>
    <word_class>r. l. m.</word_class>
    <inflection>best. -en; pl. -ar</inflection>
    <forms>(tiim (-ij-, -ijij-). timme)</forms>
    <sense>tid av sextio minuter.</sense>
  </article>
  <article id="tionde">
    <headword>TIONDE</headword>
    <word_class>räkn.</word_class>
    <forms>(tiionda (-ij-). tionde)</forms>
    <sense>som kommer närmast efter den nionde.</sense>
  </article>
  <article id="tjanst">
    <headword>TJÄNST</headword>
    <word_class>r. l. f.</word_class>
    <inflection>best. -en; pl. -er</inflection>
    <sense>arbete som man utför åt någon annan; anställning.</sense>
  </article>
  <article id="torsdag">
    <headword>TORSDAG</headword>
    <word_class>r. l. m.</word_class>
    <inflection>best. -en; pl. -ar</inflection>
    <forms>(thors-. tors-)</forms>
    <etymology>efter guden Tor.</etymology>
    <sense>dagen mellan onsdag och fredag.</sense>
  </article>
  <article id="tvivelaktig">
    <headword>TVIVELAKTIG</headword>
    <word_class>adj.</word_class>
    <forms>(tvivel-. tvivle- (-uiff-))</forms>
    <sense>som man har skäl att inte lita på.</sense>
  </article>
  <article id="tag-1">
    <headword>TÅG</headword>
    <word_class>sbst.1</word_class>
    <inflection>best. -et; pl. =</inflection>
    <forms>(tug (th-, -uu-, -gh). tåg (-åå-, -gh))</forms>
    <sense>grovt rep, särskilt på fartyg.</sense>
  </article>
  <article id="tag-2">
    <headword>TÅG</headword>
    <word_class>sbst.2</word_class>
    <inflection>best. -et; pl. =</inflection>
    <forms>(tog (-gh). tåg)</forms>
    <sense>skara som färdas i följd; rad av vagnar på järnväg.</sense>
  </article>
  <article id="talamod">
    <headword>TÅLAMOD</headword>
    <word_class>n.</word_class>
    <inflection>best. -et</inflection>
    <forms>(-mo. -mod. -modh. -modt. -mood. -moodh. -mot)</forms>
    <sense>förmåga att vänta eller uthärda utan att klaga.</sense>
  </article>
  <article id="tannlika">
    <headword>TÄNNLIKA</headword>
    <word_class>r. l. f.</word_class>
    <inflection>best. -an; pl. -or</inflection>
    <forms>(tenglika (-nng-, -ckl-, -ghl-, -ch-, -ck-))</forms>
    <sense>liten spik, nubb.</sense>
  </article>
</dictionary>
