# Writes a table as CSV, and adds up its columns from lists and from dicts.
import csv
import os

PATH = os.path.join(os.environ.get("TEMP", "/tmp"), "joop-bench-tables.csv")
PAYEES = ["Corner shop", "Smith, Jones & Co", 'The "Crown"', "Café", "Rent\nand heating"]


def write_table():
    with open(PATH, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "date", "payee", "cents", "note"])
        for i in range(200000):
            writer.writerow([i, "2024-03-" + str(10 + i % 19), PAYEES[i % 5], i % 9973, "card"])


def sum_lists():
    total = 0
    with open(PATH, newline="", encoding="utf-8") as file:
        for row in csv.reader(file):
            total += len(row[2]) + len(row[3])
    return total


def sum_dicts():
    total = 0
    with open(PATH, newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            total += int(row["cents"])
    return total


write_table()
print(sum(sum_lists() for _ in range(4)) + sum_dicts())
os.remove(PATH)
