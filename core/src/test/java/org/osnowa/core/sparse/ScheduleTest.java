package org.osnowa.core.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScheduleTest {
    /** Any forest, from chains to stars, with every subtree consecutive. */
    private static List<Supernode> forest(Random random, int size) {
        List<Supernode> nodes = new ArrayList<>();
        Deque<Supernode> roots = new ArrayDeque<>();
        int mostChildren = 1 + random.nextInt(20);
        for (int i = 0; i < size; i++) {
            var node = new Supernode(i, i, 1 + random.nextInt(random.nextInt(10) == 0 ? 300 : 5), new int[0]);
            for (int k = random.nextInt(3) == 0 ? random.nextInt(mostChildren + 1) : random.nextInt(2);
                    k > 0 && !roots.isEmpty();
                    k--) {
                roots.pop().attachTo(node);
            }
            roots.push(node);
            nodes.add(node);
        }
        return nodes;
    }

    @Property(tries = 100, seed = "1")
    void everySupernodeComesOnceAndAfterThoseItNeeds(@ForAll long seed, @ForAll @IntRange(max = 500) int size) {
        List<Supernode> nodes = forest(new Random(seed), size);
        var schedule = new Schedule(nodes);
        Set<Supernode> up = ConcurrentHashMap.newKeySet();
        schedule.upward(node ->
                assertThat(up.containsAll(node.children) && up.add(node)).isTrue());
        Set<Supernode> down = ConcurrentHashMap.newKeySet();
        schedule.downward(node -> assertThat((node.parent == null || down.contains(node.parent)) && down.add(node))
                .isTrue());
        assertThat(up).hasSize(size).isEqualTo(down);
    }
}
