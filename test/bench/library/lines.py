# Writes a log, and then goes through it line by line.
import os

PATH = os.path.join(os.environ.get("TEMP", "/tmp"), "joop-bench-lines.txt")


def write_log():
    with open(PATH, "w") as log:
        for i in range(400000):
            level = "ERROR" if i % 17 == 0 else "INFO"
            log.write(level + " request " + str(i) + " was served in " + str(i % 997) + " ms\n")


def scan_log():
    characters = errors = 0
    with open(PATH) as log:
        for line in log:
            characters += len(line)
            if line.startswith("ERROR"):
                errors += 1
    return characters + errors


write_log()
print(sum(scan_log() for _ in range(20)))
os.remove(PATH)
