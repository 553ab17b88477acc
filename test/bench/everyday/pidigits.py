# pidigits: Gibbons's spigot on big integers (script)
q, r, t, k, n, l = (1, 0, 1, 1, 3, 3)
digits = []
while len(digits) < 4000:
    if 4 * q + r - t < n * t:
        digits.append(n)
        q, r, n = (10 * q, 10 * (r - n * t), 10 * (3 * q + r) // t - 10 * n)
    else:
        q, r, t, n = (q * k, (2 * q + r) * l, t * l, (q * (7 * k + 2) + r * l) // (t * l))
        k += 1
        l += 2
print(sum(digits), ''.join(map(str, digits[-10:])))
