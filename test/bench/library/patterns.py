# Reads a log and some formulas with regular expressions.
import re

WORDS = "open close read write café user disk quota retry failed done cache".split()
TOKEN = re.compile(r"(?P<number>\d+(?:\.\d+)?)|(?P<name>[a-z_]\w*)|(?P<sign>[-+*/()=])|\s+")
ENTRY = re.compile(r"(\d{4})-(\d\d)-(\d\d) (?P<level>[A-Z]+) (\S+@\S+) (.*)")


def make_lines(count):
    lines = []
    for n in range(count):
        words = " ".join([WORDS[(n * k + n // 7) % 12] for k in range(1, 7)])
        level = "ERROR" if n % 9 == 0 else "INFO"
        lines.append("2024-%02d-%02d %s u%d@example.org %s in %d ms" % (n % 12 + 1, n % 28 + 1, level, n % 97, words, n % 1000))
    return lines


def main():
    lines = make_lines(60000)
    text = "\n".join(lines)
    errors = slow = fields = 0
    for line in lines:
        entry = ENTRY.match(line)
        if entry.group("level") == "ERROR":
            errors += int(entry.group(2))
        if re.search(r"\b[5-9]\d\d ms$", line):
            slow += 1
        fields += len(re.split(r"[\s@.]+", line))
    print(errors, slow, fields)
    print(len(re.findall(r"\b\w+\b", text)), len(re.findall(r"^\S+ error (\w+)", text, re.I | re.M)))
    print(len(re.sub(r"(\d+)-(\d+)-(\d+)", r"\3/\2/\1", text)), len(re.sub(r"\s+", "_", text)))
    print(len(re.sub(r"\d+(?= ms)", lambda m: str(int(m.group()) * 1000), text)))
    kinds = {}
    for token in TOKEN.finditer("total = (price_1 + 2.50) * count / 12 " * 25000):
        kinds[token.lastgroup] = kinds.get(token.lastgroup, 0) + token.end() - token.start()
    print(kinds["number"], kinds["name"], kinds["sign"])


main()
