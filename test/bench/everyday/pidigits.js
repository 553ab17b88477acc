// pidigits: Gibbons's spigot on BigInt.

function main() {
  let [q, r, t, k, n, l] = [1n, 0n, 1n, 1n, 3n, 3n];
  const digits = [];
  while (digits.length < 4000) {
    if (4n * q + r - t < n * t) {
      digits.push(Number(n));
      [q, r, n] = [10n * q, 10n * (r - n * t), (10n * (3n * q + r)) / t - 10n * n];
    } else {
      [q, r, t, n] = [q * k, (2n * q + r) * l, t * l, (q * (7n * k + 2n) + r * l) / (t * l)];
      k += 1n;
      l += 2n;
    }
  }
  console.log(`${digits.reduce((sum, digit) => sum + digit)} ${digits.slice(-10).join('')}`);
}

main();
