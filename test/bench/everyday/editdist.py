# editdist: Levenshtein distance between DNA strings (script)
seed = 7
words = []
for w in range(40):
    word = ''
    for k in range(45 + w):
        seed = (seed * 1103515245 + 12345) % 2147483648
        word += 'ACGT'[seed >> 16 & 3]
    words.append(word)
total = 0
for n, a in enumerate(words):
    for b in words[n + 1:]:
        prev = list(range(len(b) + 1))
        for i in range(1, len(a) + 1):
            cur = [i] + [0] * len(b)
            for j in range(1, len(b) + 1):
                cost = 0 if a[i - 1] == b[j - 1] else 1
                cur[j] = min(prev[j] + 1, cur[j - 1] + 1, prev[j - 1] + cost)
            prev = cur
        total += prev[-1]
print(total)
