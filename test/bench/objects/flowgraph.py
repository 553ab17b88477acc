"""Dominators, loops and live variables of random flow graphs, on collections of its own."""

from enum import Enum


class Dice:
    def __init__(self, seed):
        self._state = seed

    def below(self, limit):
        self._state = (self._state * 75 + 74) % 65537
        return self._state % limit


class Sequence:
    """A list that grows by doubling."""

    def __init__(self, capacity=4):
        self._cells = [None] * capacity
        self._count = 0

    def size(self):
        return self._count

    def is_empty(self):
        return self._count == 0

    def at(self, index):
        if index >= self._count:
            raise IndexError("no item at " + str(index))
        return self._cells[index]

    def add(self, item):
        if self._count == len(self._cells):
            cells = [None] * (2 * self._count)
            for index in range(self._count):
                cells[index] = self._cells[index]
            self._cells = cells
        self._cells[self._count] = item
        self._count += 1

    def take_last(self):
        self._count -= 1
        item = self._cells[self._count]
        self._cells[self._count] = None
        return item

    def each(self, action):
        for index in range(self._count):
            action(self._cells[index])

    def each_backwards(self, action):
        for index in range(self._count - 1, -1, -1):
            action(self._cells[index])

    def find(self, test):
        for index in range(self._count):
            item = self._cells[index]
            if test(item):
                return item
        return None

    def holds(self, wanted):
        return self.find(lambda item: item is wanted) is not None


class Link:
    def __init__(self, code, key, value, following):
        self.code = code
        self.key = key
        self.value = value
        self.following = following


class Table:
    """A hash table with chains, for keys that have a code."""

    def __init__(self):
        self._chains = [None] * 8
        self._count = 0

    def size(self):
        return self._count

    def _link_for(self, key):
        code = key.hash_code()
        link = self._chains[code & (len(self._chains) - 1)]
        while link:
            if link.code == code and link.key == key:
                return link
            link = link.following
        return None

    def get(self, key, otherwise=None):
        link = self._link_for(key)
        return link.value if link else otherwise

    def has(self, key):
        return self._link_for(key) is not None

    def put(self, key, value):
        link = self._link_for(key)
        if link:
            link.value = value
            return False
        if self._count >= len(self._chains):
            self._grow()
        code = key.hash_code()
        home = code & (len(self._chains) - 1)
        self._chains[home] = Link(code, key, value, self._chains[home])
        self._count += 1
        return True

    def _grow(self):
        old = self._chains
        self._chains = [None] * (2 * len(old))
        for link in old:
            while link is not None:
                following = link.following
                home = link.code & (len(self._chains) - 1)
                link.following = self._chains[home]
                self._chains[home] = link
                link = following

    def each_key(self, action):
        for link in self._chains:
            while link is not None:
                action(link.key)
                link = link.following


class Bag(Table):
    def include(self, key):
        return self.put(key, True)


class Mark(Enum):
    UNSEEN = 0
    OPEN = 1
    DONE = 2


class Numbered:
    def __init__(self, number):
        self.number = number

    def hash_code(self):
        return (self.number * 40503) >> 4


class Register(Numbered):
    def __init__(self, number):
        super().__init__(number)
        self.weight = 0


class Instruction:
    def __init__(self, target):
        self.target = target

    def each_source(self, action):
        pass

    def cost(self):
        return 1


class Load(Instruction):
    def cost(self):
        return 3


class Copy(Instruction):
    def __init__(self, target, source):
        super().__init__(target)
        self.source = source

    def each_source(self, action):
        action(self.source)


class Combine(Copy):
    def __init__(self, target, source, other):
        super().__init__(target, source)
        self.other = other

    def each_source(self, action):
        super().each_source(action)
        action(self.other)


class Block(Numbered):
    def __init__(self, number):
        super().__init__(number)
        self.successors = Sequence(2)
        self.predecessors = Sequence(2)
        self.instructions = Sequence()
        self.mark = Mark.UNSEEN
        self.rank = -1
        self.dominator = None
        self.nesting = 0
        self.live = Bag()

    def lead_to(self, other):
        if not self.successors.holds(other):
            self.successors.add(other)
            other.predecessors.add(self)

    def dominates(self, other):
        while other.rank > self.rank:
            other = other.dominator
        return other is self


class Graph:
    def __init__(self, dice):
        self.dice = dice
        self.blocks = Sequence()
        self.registers = [Register(number) for number in range(24)]
        self.entry = self.new_block()
        self.order = Sequence()

    def register(self):
        return self.registers[self.dice.below(len(self.registers))]

    def new_block(self):
        block = Block(self.blocks.size())
        for _ in range(1 + self.dice.below(4)):
            sort = self.dice.below(4)
            if sort == 0:
                block.instructions.add(Load(self.register()))
            elif sort == 1:
                block.instructions.add(Copy(self.register(), self.register()))
            else:
                block.instructions.add(Combine(self.register(), self.register(), self.register()))
        self.blocks.add(block)
        return block

    def extend(self, start, depth):
        """Adds a statement after a block, and gives the block that follows it."""
        end = self.new_block()
        shape = self.dice.below(3) if depth > 0 else -1
        if shape == 0:
            self.extend(self.extend(start, depth - 1), depth - 1).lead_to(end)
        elif shape == 1:
            self.extend(start, depth - 1).lead_to(end)
            self.extend(start, depth - 1).lead_to(end)
        elif shape == 2:
            head = self.new_block()
            start.lead_to(head)
            self.extend(self.extend(head, depth - 1), depth - 2).lead_to(head)
            head.lead_to(end)
        else:
            start.lead_to(end)
        return end

    def put_in_order(self):
        finished = Sequence()

        def visit(block):
            if block.mark is not Mark.UNSEEN:
                return
            block.mark = Mark.OPEN
            block.successors.each(visit)
            block.mark = Mark.DONE
            finished.add(block)

        def place(block):
            block.rank = self.order.size()
            self.order.add(block)

        visit(self.entry)
        finished.each_backwards(place)

    @staticmethod
    def meet(left, right):
        while left is not right:
            if left.rank > right.rank:
                left = left.dominator
            else:
                right = right.dominator
        return left

    def find_dominators(self):
        self.entry.dominator = self.entry
        changed = True

        def improve(block):
            nonlocal changed
            best = None

            def consider(before):
                nonlocal best
                if before.dominator:
                    best = Graph.meet(best, before) if best else before

            block.predecessors.each(consider)
            if best and best is not block.dominator:
                block.dominator = best
                changed = True

        while changed:
            changed = False
            self.order.each(improve)

    def find_loops(self):
        count = 0
        for index in range(self.order.size()):
            head = self.order.at(index)
            tail = head.predecessors.find(head.dominates)
            if tail is None:
                continue
            count += 1
            body = Bag()
            body.include(head)
            waiting = Sequence()
            waiting.add(tail)
            while not waiting.is_empty():
                block = waiting.take_last()
                if body.include(block):
                    block.nesting += 1
                    block.predecessors.each(waiting.add)
        return count

    def find_live_registers(self):
        changed = True

        def flow_into(block):
            written = Bag()

            def need(register):
                nonlocal changed
                if not written.has(register) and block.live.include(register):
                    changed = True

            def pass_over(instruction):
                instruction.each_source(need)
                written.include(instruction.target)

            block.instructions.each(pass_over)
            block.successors.each(lambda after: after.live.each_key(need))

        while changed:
            changed = False
            self.order.each_backwards(flow_into)

    def weigh(self):
        for index in range(self.order.size()):
            block = self.order.at(index)
            for at in range(block.instructions.size()):
                instruction = block.instructions.at(at)
                if isinstance(instruction, Copy) and block.live.has(instruction.source):
                    instruction.source.weight += instruction.cost() << block.nesting
        return max(register.weight for register in self.registers)


def main():
    dice = Dice(7)
    blocks = loops = weight = 0
    for _ in range(40):
        graph = Graph(dice)
        graph.extend(graph.entry, 8)
        graph.put_in_order()
        graph.find_dominators()
        loops += graph.find_loops()
        graph.find_live_registers()
        weight += graph.weigh()
        blocks += graph.order.size()
    print(blocks, loops, weight)


if __name__ == "__main__":
    main()
