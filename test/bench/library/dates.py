# dates: a log's times are written, read back, grouped by day and sorted; then working days are counted
from datetime import date, datetime, timedelta


def log(count):
    moment = datetime(2020, 1, 1)
    state = 1
    per_day = {}
    moments = []
    for i in range(count):
        state = state * 48271 % 2147483647
        moment += timedelta(seconds=state % 900, minutes=state % 3)
        read = datetime.fromisoformat(moment.isoformat())
        if i % 20 == 0:
            read = datetime.strptime(read.strftime('%d/%m/%Y %H:%M'), '%d/%m/%Y %H:%M')
        day = read.date()
        per_day[day] = per_day.get(day, 0) + read.hour
        moments.append(read - timedelta(days=state % 30))
    moments.sort()
    print(len(per_day), max(per_day.values()), moments[count // 2], (moments[-1] - moments[0]).total_seconds())


def working_days(count):
    step = timedelta(days=1)
    total = 0
    for i in range(count):
        day = date(1990 + i % 40, 1 + i % 12, 1 + i % 28)
        end = day.replace(year=day.year + 1)
        while day < end:
            if day.weekday() < 5 and day.day != 13:
                total += 1
            day += step
    print(total)


log(300000)
working_days(5000)
