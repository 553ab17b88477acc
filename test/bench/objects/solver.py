"""A solver for satisfiability that learns from conflicts, on colourings and random formulas."""


class Dice:
    def __init__(self, seed):
        self._state = seed

    def below(self, limit):
        self._state = (self._state * 1103515245 + 12345) & 0x7FFFFFFF
        return (self._state >> 8) % limit


class Variable:
    def __init__(self, number):
        self.number = number
        self.value = None
        self.last_value = False
        self.level = 0
        self.reason = None
        self.activity = 0.0
        self.position = -1
        self.positive = Literal(self, True)
        self.negative = Literal(self, False)

    def literal(self, sign):
        return self.positive if sign else self.negative


class Literal:
    def __init__(self, variable, sign):
        self.variable = variable
        self.sign = sign
        self.watchers = []

    def __neg__(self):
        return self.variable.literal(not self.sign)

    def is_true(self):
        return self.variable.value == self.sign

    def is_false(self):
        value = self.variable.value
        return value is not None and value != self.sign


class Clause:
    def __init__(self, literals):
        self.literals = literals
        self.is_removed = False

    def __len__(self):
        return len(self.literals)

    def __iter__(self):
        return iter(self.literals)

    def attach(self):
        for literal in self.literals[:2]:
            literal.watchers.append(self)

    def touch(self):
        pass

    def move_watch(self, falsified):
        """Gives the one literal that may still be true, or None if another watch was found."""
        literals = self.literals
        if literals[0] is falsified:
            literals[0], literals[1] = literals[1], literals[0]
        if literals[0].is_true():
            return literals[0]
        for at in range(2, len(literals)):
            if not literals[at].is_false():
                literals[1], literals[at] = literals[at], literals[1]
                literals[1].watchers.append(self)
                return None
        return literals[0]


class Lesson(Clause):
    def __init__(self, literals):
        super().__init__(literals)
        self.uses = 0
        self.spread = len({literal.variable.level for literal in literals})

    def touch(self):
        self.uses += 1

    def is_needed(self):
        return self.literals[0].variable.reason is self


class Ranking:
    """The undecided variables, with the most active on top."""

    def __init__(self):
        self.heap = []
        self.increment = 1.0

    def _put(self, variable, position):
        self.heap[position] = variable
        variable.position = position

    def _raise(self, variable):
        position = variable.position
        while position > 0:
            parent = self.heap[(position - 1) >> 1]
            if parent.activity >= variable.activity:
                break
            above = parent.position
            self._put(parent, position)
            position = above
        self._put(variable, position)

    def offer(self, variable):
        if variable.position < 0:
            variable.position = len(self.heap)
            self.heap.append(variable)
            self._raise(variable)

    def bump(self, variable):
        variable.activity += self.increment
        if variable.position >= 0:
            self._raise(variable)

    def take(self):
        top, moved = self.heap[0], self.heap.pop()
        if self.heap:
            position, size = 0, len(self.heap)
            while 2 * position + 1 < size:
                child = self.heap[2 * position + 1]
                if child.position + 1 < size:
                    sibling = self.heap[child.position + 1]
                    child = sibling if sibling.activity > child.activity else child
                if child.activity <= moved.activity:
                    break
                below = child.position
                self._put(child, position)
                position = below
            self._put(moved, position)
        top.position = -1
        return top


def restart_lengths():
    count, length = 1, 1
    while True:
        yield 50 * length
        if count & -count == length:
            count, length = count + 1, 1
        else:
            length *= 2


class Solver:
    def __init__(self, size):
        self.variables = [Variable(number) for number in range(size)]
        self.ranking = Ranking()
        self.clauses = []
        self.lessons = []
        self.trail = []
        self.decisions = []
        self.propagated = 0
        self.conflicts = 0
        for variable in self.variables:
            self.ranking.offer(variable)

    def require(self, *pairs):
        clause = Clause([self.variables[number].literal(sign) for number, sign in pairs])
        clause.attach()
        self.clauses.append(clause)

    def assume(self, literal, reason=None):
        variable = literal.variable
        variable.value = literal.sign
        variable.level = len(self.decisions)
        variable.reason = reason
        self.trail.append(literal)

    def propagate(self):
        while self.propagated < len(self.trail):
            falsified = -self.trail[self.propagated]
            self.propagated += 1
            watchers, falsified.watchers = falsified.watchers, []
            for at, clause in enumerate(watchers):
                if clause.is_removed:
                    continue
                remaining = clause.move_watch(falsified)
                if remaining is None:
                    continue
                falsified.watchers.append(clause)
                if remaining.is_false():
                    falsified.watchers.extend(watchers[at + 1 :])
                    return clause
                if not remaining.is_true():
                    self.assume(remaining, reason=clause)
        return None

    def explain(self, conflict):
        seen = set()
        earlier = []
        open_count = 0
        for latest in reversed(self.trail):
            if conflict is not None:
                conflict.touch()
                for literal in conflict:
                    variable = literal.variable
                    if variable in seen or variable.level == 0:
                        continue
                    seen.add(variable)
                    self.ranking.bump(variable)
                    if variable.level == len(self.decisions):
                        open_count += 1
                    else:
                        earlier.append(literal)
                conflict = None
            if latest.variable in seen:
                open_count -= 1
                if open_count == 0:
                    break
                conflict = latest.variable.reason
        needed = [literal for literal in earlier if not self.follows(literal, seen)]
        needed.sort(key=lambda literal: -literal.variable.level)
        return [-latest] + needed

    @staticmethod
    def follows(literal, seen):
        reason = literal.variable.reason
        return bool(reason) and all(other.variable in seen for other in reason.literals)

    def go_back(self, level):
        while len(self.decisions) > level:
            start = self.decisions.pop()
            for literal in self.trail[start:]:
                variable = literal.variable
                variable.last_value, variable.value = variable.value, None
                variable.reason = None
                self.ranking.offer(variable)
            del self.trail[start:]
        self.propagated = min(self.propagated, len(self.trail))

    def learn(self, literals):
        lesson = Lesson(literals)
        self.go_back(literals[1].variable.level if len(lesson) > 1 else 0)
        if len(lesson) > 1:
            lesson.attach()
            self.lessons.append(lesson)
        self.assume(literals[0], lesson)
        self.ranking.increment *= 1.05

    def forget(self):
        self.lessons.sort(key=lambda lesson: (lesson.spread, -lesson.uses))
        for lesson in self.lessons[len(self.lessons) // 2 :]:
            lesson.is_removed = not lesson.is_needed()
        self.lessons = [lesson for lesson in self.lessons if not lesson.is_removed]

    def decide(self):
        while self.ranking.heap:
            variable = self.ranking.take()
            if variable.value is None:
                self.decisions.append(len(self.trail))
                self.assume(variable.literal(variable.last_value))
                return True
        return False

    def solve(self):
        for patience in restart_lengths():
            while patience > 0:
                conflict = self.propagate()
                if conflict is None:
                    if not self.decide():
                        assert all(any(each.is_true() for each in c) for c in self.clauses)
                        return True
                elif not self.decisions:
                    return False
                else:
                    self.conflicts += 1
                    patience -= 1
                    self.learn(self.explain(conflict))
            self.go_back(0)
            if len(self.lessons) > 400:
                self.forget()


def random_formula(dice, size):
    solver = Solver(size)
    while len(solver.clauses) < size * 4.26:
        numbers = sorted({dice.below(size) for _ in range(3)})
        if len(numbers) == 3:
            solver.require(*[(number, dice.below(2) == 0) for number in numbers])
    return solver


def colouring(dice, size, colours):
    solver = Solver(size * colours)
    for node in range(size):
        solver.require(*[(node * colours + colour, True) for colour in range(colours)])
    for _ in range(size * 43 // 10):
        one, other = dice.below(size), dice.below(size)
        for colour in range(colours if one != other else 0):
            solver.require((one * colours + colour, False), (other * colours + colour, False))
    return solver


def main():
    dice = Dice(11)
    solvable = conflicts = 0
    for round_number in range(40):
        solver = random_formula(dice, 125) if round_number % 2 else colouring(dice, 45, 4)
        if solver.solve():
            solvable += 1
        conflicts += solver.conflicts
    print(solvable, conflicts)


if __name__ == "__main__":
    main()
