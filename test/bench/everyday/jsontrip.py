# jsontrip: dumps and loads of nested records (script)
import json
orders = []
for i in range(2000):
    lines = list(map(lambda k: {'sku': 'A-%05d' % (i * 7 + k), 'qty': k + 1, 'price': i * 37 % 9999 / 100}, range(1 + i % 4)))
    orders.append({'id': i, 'note': 'say "hi" to %d\n' % i, 'paid': i % 3 == 0, 'coupon': None, 'lines': lines})
total = 0
for trial in range(80):
    text = json.dumps(orders)
    back = json.loads(text)
    assert back == orders
    for order in back:
        order['lines'][0]['qty'] += 1
    orders = back
    total += len(text)
print(total, len(json.dumps(orders, indent=2)))
