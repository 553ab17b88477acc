# Counts words and pairs of words with a Counter.
from collections import Counter


def make_words(count):
    words = []
    state = 7
    for n in range(count):
        state = state * 48271 % 2147483647
        words.append("w%d" % ((state % 97) * (state // 97 % 89) // 3))
    return words


def main():
    words = make_words(300000)
    total = Counter()
    for round in range(8):
        counts = Counter(words)
        total += counts
    print(total.most_common(3)[0][0], total.total(), len(total))
    pairs = Counter(zip(words, words[1:]))
    print(len(pairs), pairs.most_common(5)[-1][1])
    lengths = Counter()
    for round in range(8):
        for word in words:
            lengths[len(word)] += 1
    print(lengths[3], lengths[9])
    total = Counter()
    for start in range(0, len(words), 20):
        total.update(words[start : start + 20])
    print(str(total == counts).lower(), len(total - Counter(words[:1000])))


main()
