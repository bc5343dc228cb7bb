package dev.soba.core.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The queues at a node's inputs, in the order of their first use. */
final class Inbox {
    private final Map<String, ArrayDeque<Delivery>> queues = new LinkedHashMap<>();
    private int waiting;

    record Delivery(String port, Object value, Flow flow) {}

    boolean isEmpty() {
        return waiting == 0;
    }

    /** Before a node's first update a wire replaces the parameter. A waiting true stays, as it may be half of a signal. */
    void add(Delivery delivery, boolean mayReplace) {
        ArrayDeque<Delivery> queue = queues.computeIfAbsent(delivery.port(), port -> new ArrayDeque<>(2));
        delivery.flow().hold();
        if (mayReplace
                && !queue.isEmpty()
                && !Boolean.TRUE.equals(queue.getFirst().value())) {
            queue.pop().flow().release();
            queue.push(delivery);
        } else {
            queue.add(delivery);
            waiting++;
        }
    }

    /** One value from each queue. Each still holds its flow. */
    List<Delivery> takeRound() {
        List<Delivery> round = new ArrayList<>(queues.size());
        for (ArrayDeque<Delivery> queue : queues.values()) {
            if (!queue.isEmpty()) {
                round.add(queue.pop());
            }
        }
        waiting -= round.size();
        return round;
    }

    Optional<Object> latest(String port) {
        return Optional.ofNullable(queues.get(port)).map(ArrayDeque::peekLast).map(Delivery::value);
    }

    void clear() {
        while (!isEmpty()) {
            takeRound().forEach(delivery -> delivery.flow().release());
        }
    }
}
