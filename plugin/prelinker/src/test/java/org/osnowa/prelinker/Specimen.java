package org.osnowa.prelinker;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Every kind of lambda and of record component, for a seed. It tells what each gave. */
@SuppressWarnings("UnnecessaryLambda")
public final class Specimen implements LongFunction<List<Object>> {
    private final List<Object> told = new ArrayList<>();

    private record Empty() {}

    private record Mixed(
            boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, int[] array) {}

    private record Boxed(double value) {}

    private interface Greeter {
        private String secret(int times) {
            return "ab".repeat(times);
        }

        default IntFunction<String> greeting() {
            return times -> secret(times) + "!";
        }
    }

    private static class Base implements Greeter {
        String name() {
            return "base";
        }
    }

    private static final class Derived extends Base {
        @Override
        String name() {
            Supplier<String> inherited = super::name;
            return "derived of " + inherited.get();
        }
    }

    /** The one site that is not the prelinker's to link. */
    private static final class Unusual {
        static String say() {
            return ((Supplier<String> & Serializable) () -> "serialisable").get();
        }
    }

    @Override
    public List<Object> apply(long seed) {
        var random = new Random(seed);
        calls(random.nextInt(5), random.nextLong(), random.nextDouble());
        conversions(random.nextInt(), (char) random.nextInt(1 << 16));
        failures();
        records(random);
        return told;
    }

    private void calls(int small, long large, double real) {
        Function<Double, String> capturing = last -> small + " " + large + " " + real + " " + told.size() + last;
        Function<Base, String> virtual = Base::name;
        Function<List<?>, Integer> ofInterface = List::size;
        Supplier<String> bound = new Derived()::name;
        IntFunction<Boxed> constructor = Boxed::new;
        IntFunction<long[]> array = long[]::new;
        BiFunction<String, String, List<String>> variadic = Arrays::asList;
        Consumer<String> discarding = told::add;
        discarding.accept("discarded");
        told.addAll(List.of(
                capturing.apply(-real),
                virtual.apply(new Derived()),
                ofInterface.apply(told),
                bound.get(),
                constructor.apply(small).value(),
                array.apply(small).length,
                variadic.apply("a", "b"),
                new Base().greeting().apply(small),
                Stream.of("ccc", "a", "bb")
                        .sorted(Comparator.comparing(String::length))
                        .toList(),
                Stream.of(constant(), constant()).distinct().count(),
                Unusual.say()));
    }

    private static Runnable constant() {
        return () -> {};
    }

    private void conversions(int number, char letter) {
        IntToDoubleFunction widened = Math::cbrt;
        Function<Integer, Long> unboxedAndWidened = Long::reverse;
        ToIntFunction<Character> ofLetter = Integer::bitCount;
        ToDoubleFunction<String> resultWidened = Integer::parseInt;
        ToLongFunction<String> resultUnboxed = Integer::valueOf;
        IntFunction<String> boxed = Objects::toString;
        Supplier<Float> generic = () -> number / 3f;
        DoubleSupplier genericUnboxed = generic::get;
        Function<Character, Boolean> resultBoxed = Character::isLetter;
        told.addAll(List.of(
                widened.applyAsDouble(number),
                unboxedAndWidened.apply(number),
                ofLetter.applyAsInt(letter),
                resultWidened.applyAsDouble("" + number),
                resultUnboxed.applyAsLong("" + number),
                boxed.apply(number),
                genericUnboxed.getAsDouble(),
                resultBoxed.apply(letter)));
    }

    @SuppressWarnings("unchecked")
    private void failures() {
        Function<Integer, Integer> negated = Math::negateExact;
        var unchecked = (Function<Object, Object>) (Function<?, ?>) negated;
        for (Object bad : Arrays.asList(null, 1.5, Integer.MIN_VALUE)) {
            try {
                told.add(unchecked.apply(bad));
            } catch (RuntimeException failure) {
                told.add(failure.getClass());
            }
        }
    }

    /** Each differs from the first in one component. */
    private void records(Random random) {
        int[] shared = {1};
        double[] reals = {0.0, -0.0, Double.NaN, random.nextDouble()};
        int first = random.nextInt(reals.length);
        long large = random.nextLong();
        List<Object> all = new ArrayList<>(Arrays.asList(null, "other", new Empty(), new Empty()));
        for (int k = -2; k < 11; k++) {
            var own = new Mixed(
                    k == 0,
                    (byte) (k == 1 ? -1 : 1),
                    k == 2 ? '\uffff' : 'a',
                    (short) (k == 3 ? -1 : 1),
                    k == 4 ? 1000 : 2000,
                    k == 5 ? large + (1L << 40) : large,
                    (float) reals[(first + (k == 6 ? 1 : 0)) % reals.length],
                    reals[(first + (k == 7 ? 1 : 0)) % reals.length],
                    k == 8 ? null : Long.toString(large),
                    k == 9 ? shared : k == 10 ? shared.clone() : null);
            all.add(own);
            told.add(own.array() == null ? own.hashCode() : 0);
        }
        told.add(new Empty().hashCode());
        all.stream()
                .skip(2)
                .forEach(one -> told.add(all.stream().map(one::equals).toList()));
    }
}
