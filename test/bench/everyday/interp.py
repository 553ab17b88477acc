# interp: tokenizer, parser and evaluator with a hedron, an enum, switch and exceptions (module)
# The switch is a chain of ifs, because PyPy 3.9 has no match.
from enum import Enum


class Kind(Enum):
    number = 0
    word = 1
    punct = 2
    end = 3


class Node:

    def evaluate(self, env):
        raise NotImplementedError


class Num(Node):

    def __init__(self, v):
        self.value = v

    def evaluate(self, env):
        return self.value


class Ref(Node):

    def __init__(self, n):
        self.name = n

    def evaluate(self, env):
        return env[self.name]


class Binary(Node):

    def __init__(self, o, l, r):
        self.op = o
        self.left = l
        self.right = r

    def evaluate(self, env):
        a = self.left.evaluate(env)
        b = self.right.evaluate(env)
        op = self.op
        if op == '+':
            return a + b
        if op == '-':
            return a - b
        if op == '*':
            return a * b
        return a // b


def tokenize(text):
    tokens = []
    i = 0
    while i < len(text):
        ch = text[i]
        start = i
        i += 1
        if ch.isalnum():
            while i < len(text) and text[i].isalnum():
                i += 1
            tokens.append((Kind.number if ch.isdigit() else Kind.word, text[start:i]))
        elif not ch.isspace():
            tokens.append((Kind.punct, ch))
    return tokens + [(Kind.end, '')]


class Parser:

    def __init__(self, text):
        self.tokens = tokenize(text)
        self.pos = 0

    def peek(self):
        return self.tokens[self.pos][1]

    def take(self):
        self.pos += 1
        return self.tokens[self.pos - 1]

    def atom(self):
        kind, text = self.take()
        if kind == Kind.number:
            return Num(int(text))
        if kind == Kind.word:
            return Ref(text)
        node = self.expression()
        self.take()
        return node

    def term(self):
        node = self.atom()
        while self.peek() in ('*', '/'):
            node = Binary(self.take()[1], node, self.atom())
        return node

    def expression(self):
        node = self.term()
        while self.peek() in ('+', '-'):
            node = Binary(self.take()[1], node, self.term())
        return node


def main():
    total = 0
    errors = 0
    for i in range(16000):
        tree = Parser('(alpha + %d) * (beta - %d) / (alpha - %d) + 17 * (beta + alpha * 3) - %d' % (i, i % 97, i % 13, i * 7)).expression()
        for k in range(10):
            try:
                total = (total + tree.evaluate({'alpha': k, 'beta': i})) % 1000003
            except ZeroDivisionError:
                errors += 1
    print(total, errors)


main()
