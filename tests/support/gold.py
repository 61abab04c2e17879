from importlib.resources import files


def gold_words():
    """Every word of the lists that ship."""
    lists = sorted(files("saob_search.evaluation").joinpath("data").iterdir(), key=str)
    lines = (line for one in lists for line in one.read_text(encoding="utf-8").splitlines()[1:])
    return list(dict.fromkeys(line.split("\t")[0] for line in lines if line))
