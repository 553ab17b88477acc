# records: CSV lines to dicts, grouped, sorted by key and formatted (script)
CITIES = ['oslo', 'lima', 'cairo', 'perth', 'quito', 'delhi', 'turin']
state = 9
lines = []
for i in range(120000):
    state = state * 48271 % 2147483647
    lines.append('%d, name%d ,%s,%d,%.2f' % (i, state % 5003, CITIES[state % 7], 20 + state % 45, state % 900001 / 100))
people = []
for line in lines:
    id, name, city, age, pay = line.split(',')
    people.append({'id': int(id), 'name': name.strip().capitalize(), 'city': city, 'age': int(age), 'pay': float(pay)})
groups = {}
for p in sorted(people, key=lambda r: (r['name'], -r['age'])):
    groups.setdefault((p['city'], p['age'] // 10), []).append(p)
report = []
for group in sorted(groups):
    for p in sorted(groups[group], key=lambda r: r['pay'], reverse=True):
        report.append(p['name'].ljust(10) + p['city'].upper() + ' ' + str(round(p['pay'] * 1.07, 2)))
print(len('\n'.join(report)), report[5000])
