# lru: a cache on an ordered dict, with guarded fields and KeyError on a miss (module)
class Cache:

    def __init__(self, n):
        self.capacity = n
        self.table = {}
        self.hits = 0
        self.misses = 0

    def get_hits(self):
        return self.hits

    def get_misses(self):
        return self.misses

    def __len__(self):
        return len(self.table)

    def __getitem__(self, key):
        if key not in self.table:
            self.misses += 1
            raise KeyError(key)
        self.hits += 1
        value = self.table.pop(key)
        self.table[key] = value
        return value

    def __setitem__(self, key, value):
        if len(self.table) >= self.capacity:
            for oldest in self.table:
                break
            del self.table[oldest]
        self.table[key] = value


def main():
    state = 1
    total = 0
    cache = Cache(500)
    for i in range(900000):
        state = state * 48271 % 2147483647
        n = state % 397 if state % 5 else state % 4999
        key = 'user:' + str(n)
        try:
            total += cache[key]
        except KeyError:
            cache[key] = n * n
    print(cache.get_hits(), cache.misses, len(cache), total)


main()
