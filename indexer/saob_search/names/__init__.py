"""Names of people and places, by their letters alone.

Oluff, Olof and Olufs have one key, that of the given name Olof. Olsson and Oluffzson are both its
patronymic. Whether Sten is a name in some sentence is for `reading` to say.
"""
