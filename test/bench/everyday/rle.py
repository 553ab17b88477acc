# rle: string building, run-length coding and an FNV-1a hash (script)
def encode(text):
    out = []
    i = 0
    while i < len(text):
        j = i
        while j < len(text) and text[j] == text[i]:
            j += 1
        out.append(str(j - i) + text[i])
        i = j
    return ''.join(out)


def decode(code):
    out = ''
    digits = ''
    for ch in code:
        if ch.isdigit():
            digits += ch
        else:
            out += ch * int(digits)
            digits = ''
    return out


def fnv(text):
    h = 2166136261
    for ch in text:
        h = (h ^ ord(ch)) * 16777619 & 4294967295
    return h


state = 3
checksum = 0
for trial in range(60):
    sample = ''
    for k in range(10000):
        state = state * 48271 % 2147483647
        sample += chr(97 + state % 26) * (1 + state % 11)
    packed = encode(sample)
    assert decode(packed) == sample
    checksum ^= fnv(packed)
print(checksum)
