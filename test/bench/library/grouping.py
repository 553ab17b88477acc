# Groups named tuples by several keys with defaultdicts.
from collections import defaultdict, namedtuple

Sale = namedtuple("Sale", "shop item amount")


def make_sales(count):
    sales = []
    state = 11
    for n in range(count):
        state = state * 48271 % 2147483647
        sales.append(Sale("shop %d" % (state % 300), state // 300 % 5000, state % 97))
    return sales


def main():
    sales = make_sales(200000)
    for round in range(5):
        amounts = defaultdict(list)
        totals = defaultdict(int)
        items = defaultdict(set)
        nested = defaultdict(lambda: defaultdict(int))
        for sale in sales:
            amounts[sale.item].append(sale.amount)
            totals[sale.shop] += sale.amount
            items[sale.shop].add(sale.item)
            nested[sale.shop][sale.amount] += 1
    print(max(map(len, amounts.values())), totals["shop 7"])
    print(sum(map(len, items.values())), sum(map(len, nested.values())))


main()
