"""A factory, simulated event by event: jobs queue at machines, which break and are mended."""

import math
from abc import ABC, abstractmethod
from collections import deque
from dataclasses import dataclass
from enum import Enum


class Dice:
    def __init__(self, seed):
        self._state = seed

    def below(self, limit):
        self._state = (self._state * 16807) % 2147483647
        return self._state % limit

    def around(self, mean):
        return mean * (0.5 + self.below(1000) / 1000)


class State(Enum):
    IDLE = 1
    BUSY = 2
    BROKEN = 3


@dataclass
class Place:
    x: float
    y: float

    def minus(self, other):
        return Place(self.x - other.x, self.y - other.y)

    @property
    def length(self):
        return math.sqrt(self.x * self.x + self.y * self.y)


class Tally:
    def __init__(self):
        self.count = 0
        self.total = 0
        self.highest = 0

    def note(self, value):
        self.count += 1
        self.total += value
        self.highest = max(self.highest, value)

    @property
    def mean(self):
        return self.total / self.count if self.count else 0.0


class Step:
    def __init__(self, trade, effort):
        self.trade = trade
        self.effort = effort


class Job:
    made = 0

    def __init__(self, steps, born, due):
        Job.made += 1
        self.number = Job.made
        self.steps = steps
        self.born = born
        self.due = due
        self.done = 0
        self.place = Place(0, 0)

    @property
    def is_finished(self):
        return self.done >= len(self.steps)

    @property
    def step(self):
        return self.steps[self.done]

    def work_left(self):
        return sum(step.effort for step in self.steps[self.done :])


class Policy(ABC):
    @abstractmethod
    def urgency(self, job, now):
        pass

    def pick(self, waiting, now):
        job = min(waiting, key=lambda each: self.urgency(each, now))
        waiting.remove(job)
        return job


class InTurn(Policy):
    def urgency(self, job, now):
        return job.number

    def pick(self, waiting, now):
        return waiting.pop(0)


class ShortestFirst(Policy):
    def urgency(self, job, now):
        return job.step.effort


class LeastSlack(Policy):
    def urgency(self, job, now):
        return job.due - now - job.work_left()


class Event(ABC):
    def __init__(self, time):
        self.time = time
        self.serial = 0
        self.is_cancelled = False

    def __lt__(self, other):
        return (self.time, self.serial) < (other.time, other.serial)

    @abstractmethod
    def happen(self, factory):
        pass


class Order(Event):
    def happen(self, factory):
        dice = factory.dice
        steps = [Step(dice.below(4), dice.around(4)) for _ in range(2 + dice.below(4))]
        factory.route(Job(steps, self.time, self.time + dice.around(60)))
        factory.agenda.add(Order(self.time + dice.around(1.6)))


class Arrival(Event):
    def __init__(self, time, job, machine):
        super().__init__(time)
        self.job = job
        self.machine = machine

    def happen(self, factory):
        self.job.place = self.machine.place
        self.machine.expected -= 1
        self.machine.waiting.append(self.job)
        self.machine.start_next(factory)


class MachineEvent(Event):
    def __init__(self, time, machine):
        super().__init__(time)
        self.machine = machine


class Completion(MachineEvent):
    def happen(self, factory):
        job = self.machine.release()
        job.done += 1
        factory.route(job)
        self.machine.start_next(factory)


class Breakdown(MachineEvent):
    def happen(self, factory):
        machine = self.machine
        if machine.state == State.BUSY:
            machine.completion.is_cancelled = True
            machine.waiting.insert(0, machine.release())
        machine.state = State.BROKEN
        factory.repairs.append(machine)
        if len(factory.repairs) == 1:
            factory.agenda.add(Repair(self.time + factory.dice.around(5), machine))


class Repair(MachineEvent):
    def happen(self, factory):
        machine = factory.repairs.popleft()
        machine.state = State.IDLE
        machine.start_next(factory)
        factory.agenda.add(Breakdown(self.time + factory.dice.around(300), machine))
        if factory.repairs:
            factory.agenda.add(Repair(self.time + factory.dice.around(5), factory.repairs[0]))


class Agenda:
    """A binary heap of events."""

    def __init__(self):
        self._events = []
        self._serial = 0

    def __len__(self):
        return len(self._events)

    def add(self, event):
        self._serial += 1
        event.serial = self._serial
        events = self._events
        at = len(events)
        events.append(event)
        while at > 0 and event < events[(at - 1) // 2]:
            parent = (at - 1) // 2
            events[at], events[parent] = events[parent], events[at]
            at = parent
        return event

    def take(self):
        events = self._events
        first, last = events[0], events.pop()
        if events:
            at = 0
            while (child := 2 * at + 1) < len(events):
                if child + 1 < len(events) and events[child + 1] < events[child]:
                    child += 1
                if not events[child] < last:
                    break
                events[at] = events[child]
                at = child
            events[at] = last
        return first


class Machine:
    def __init__(self, place, speed=1):
        self.place = place
        self.speed = speed
        self.state = State.IDLE
        self.waiting = []
        self.expected = 0
        self.job = None
        self.completion = None

    def burden(self):
        penalty = {State.IDLE: 0, State.BUSY: 1, State.BROKEN: 3}[self.state]
        return len(self.waiting) + self.expected + penalty

    def start_next(self, factory):
        if self.state != State.IDLE or not self.waiting:
            return
        self.job = factory.policy.pick(self.waiting, factory.now)
        self.state = State.BUSY
        end = factory.now + self.job.step.effort / self.speed
        self.completion = factory.agenda.add(Completion(end, self))

    def release(self):
        job, self.job = self.job, None
        self.state = State.IDLE
        return job


class Factory:
    def __init__(self, policy):
        self.policy = policy
        self.dice = Dice(2024)
        self.agenda = Agenda()
        self.now = 0
        self.repairs = deque()
        self.flow = Tally()
        self.lateness = Tally()
        self.shops = {}
        for trade in range(4):
            self.shops[trade] = [
                Machine(Place(trade * 10, row * 2.5), speed=0.7 + row / 8) for row in range(3)
            ]
            for machine in self.shops[trade]:
                self.agenda.add(Breakdown(self.dice.around(300), machine))
        self.agenda.add(Order(0))

    def route(self, job):
        if job.is_finished:
            self.flow.note(self.now - job.born)
            if self.now > job.due:
                self.lateness.note(self.now - job.due)
            return
        machine = min(self.shops[job.step.trade], key=Machine.burden)
        machine.expected += 1
        distance = machine.place.minus(job.place).length
        self.agenda.add(Arrival(self.now + distance / 20, job, machine))

    def run_until(self, end):
        while self.agenda and self.now < end:
            event = self.agenda.take()
            self.now = event.time
            if not event.is_cancelled:
                event.happen(self)


def main():
    for policy in (InTurn(), ShortestFirst(), LeastSlack()):
        factory = Factory(policy)
        factory.run_until(20000)
        flow, lateness = factory.flow, factory.lateness
        print(f"{flow.count} {flow.mean:.3f} {flow.highest:.3f} {lateness.count}")


if __name__ == "__main__":
    main()
