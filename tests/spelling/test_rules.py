from saob_search.language.rules import spelling_rules
from saob_search.text.letters import normalize


def test_every_rule_changes_plain_letters_and_has_a_sound_weight_and_period():
    for rule in spelling_rules():
        assert rule.modern.isalpha() and rule.old.isalpha(), rule
        assert rule.name == normalize(rule.name) and rule.modern != rule.old, rule
        assert 0 < rule.weight < 1, rule
        assert (rule.first_year or 0) < (rule.last_year or 9999), rule
        assert rule.source in ("thesis", "saob", "texts"), rule
        assert rule.context.count("_") == bool(rule.context), rule


def test_a_class_stands_for_the_same_letter_on_both_sides():
    names = {rule.name for rule in spelling_rules()}
    assert {"å→åå", "el→ehl", "r→rr", "tt→t"} <= names
    assert "å→åa" not in names


def test_each_group_of_the_thesis_is_there():
    names = {rule.name for rule in spelling_rules() if rule.source == "thesis"}
    assert len(names) >= 239
    assert {"mn→mpn", "ds→tzss", "ng→nggh", "ll→ld", "v→ffu", "hj→j", "å→eau", "kv→qw"} <= names
    assert {"kä→kiæ", "ft→pt", "ii→ijij", "u→w", "sk→schk", "tj→tschj", "stj→sti"} <= names
