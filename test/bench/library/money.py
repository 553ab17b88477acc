# money: in Decimals, invoices with tax and discounts in cents, then loans paid off month by month
from decimal import Decimal, ROUND_HALF_UP

CENT = Decimal('0.01')


def cents(amount):
    return amount.quantize(CENT, rounding=ROUND_HALF_UP)


def invoices(count):
    rates = [Decimal('0.07'), Decimal('0.19'), Decimal('0.055')]
    totals = {}
    state = 1
    width = 0
    for i in range(count):
        state = state * 48271 % 2147483647
        price = Decimal('%d.%02d' % (state % 500, state % 97))
        net = price * (state % 7 + 1)
        if net > 1000:
            net -= cents(net * 3 / 100)
        gross = net + cents(net * rates[i % 3])
        totals[i % 12] = totals.get(i % 12, 0) + gross
        width += len(str(gross))
    print(format(sum(totals.values()), ',.2f'), max(totals.values()), width)


def loans(count):
    interest = Decimal(0)
    for i in range(count):
        balance = Decimal(100000 + 37 * i)
        rate = Decimal(200 + i % 400) / 120000
        payment = cents(balance * rate / (1 - (1 + rate) ** -360))
        for month in range(360):
            owed = cents(balance * rate)
            interest += owed
            balance += owed - payment
    print(interest, (interest / count).sqrt())


invoices(400000)
loans(2000)
