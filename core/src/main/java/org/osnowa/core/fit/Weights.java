package org.osnowa.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.CovarianceNotPositive;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Partition;
import org.osnowa.core.statistics.Matrices;

/**
 * The weight matrix P: diagonal, but for dense blocks of correlated observations. Each observation also has a
 * factor from 0 (left out) to 1 (full weight).
 */
public final class Weights {
    /** Lets a covariance from a free network, which is singular, serve as weights. */
    private static final double RIDGE = 1e-7;

    /** Receives one entry of the matrix. */
    interface Entry {
        void accept(int first, int second, double weight);
    }

    /** Observations that are correlated with each other, ascending, and with no others. */
    record Block(int[] members, DMatrixRMaj correlation, DMatrixRMaj weight) {}

    public final double[] sigmas;
    public final double[] factors;
    final List<Block> blocks;

    private final Network network;
    private final BitSet inBlock = new BitSet();

    private Weights(Network network, double[] sigmas, double[] factors, List<Block> correlated) {
        this.network = network;
        this.sigmas = sigmas;
        this.factors = factors;
        blocks = correlated.stream().map(this::weigh).toList();
        blocks.forEach(block -> Arrays.stream(block.members).forEach(inBlock::set));
    }

    public static Weights of(Network network) {
        double[] sigmas =
                network.observations().stream().mapToDouble(Observation::sigma).toArray();
        double[] factors = new double[sigmas.length];
        Arrays.fill(factors, 1);
        return new Weights(network, sigmas, factors, correlatedBlocks(network));
    }

    private static List<Block> correlatedBlocks(Network network) {
        var partition = new Partition(network.observations().size());
        BitSet correlated = new BitSet();
        for (Correlation pair : network.correlations()) {
            partition.join(pair.first(), pair.second());
            correlated.set(pair.first());
            correlated.set(pair.second());
        }
        List<Block> blocks = new ArrayList<>();
        Block[] blockOf = new Block[correlated.length()];
        for (int[] members : partition.groups(correlated::get)) {
            var block = new Block(members, CommonOps_DDRM.identity(members.length), new DMatrixRMaj(0, 0));
            Arrays.stream(members).forEach(member -> blockOf[member] = block);
            blocks.add(block);
        }
        for (Correlation pair : network.correlations()) {
            Block block = blockOf[pair.first()];
            int i = Arrays.binarySearch(block.members, pair.first());
            int j = Arrays.binarySearch(block.members, pair.second());
            block.correlation.set(i, j, pair.coefficient());
            block.correlation.set(j, i, pair.coefficient());
        }
        return blocks;
    }

    private Block weigh(Block block) {
        int[] members = block.members;
        int[] used = IntStream.range(0, members.length)
                .filter(k -> factors[members[k]] > 0)
                .toArray();
        DMatrixRMaj correlation = Matrices.pick(block.correlation, used);
        DMatrixRMaj inverse = Matrices.inverse(correlation)
                .filter(plain -> CommonOps_DDRM.elementMaxAbs(plain) < 1 / RIDGE)
                .or(() -> Matrices.inverse(
                        CommonOps_DDRM.add(correlation, RIDGE, CommonOps_DDRM.identity(used.length), null)))
                .orElseThrow(() -> new BadInputException(
                        network.observation(members[0]).source().place(),
                        new CovarianceNotPositive(network.named(
                                Arrays.stream(members).flatMap(network::endsOf).toArray()))));
        var weight = new DMatrixRMaj(members.length, members.length);
        for (int i = 0; i < used.length; i++) {
            for (int j = 0; j < used.length; j++) {
                double scale = Math.sqrt(plain(members[used[i]]) * plain(members[used[j]]));
                weight.set(used[i], used[j], inverse.get(i, j) * scale);
            }
        }
        return new Block(members, block.correlation, weight);
    }

    public Weights withFactors(double[] others) {
        return new Weights(network, sigmas, others, blocks);
    }

    public Weights withSigmas(double[] others) {
        return new Weights(network, others, factors, blocks);
    }

    boolean isCorrelated(int observation) {
        return inBlock.get(observation);
    }

    /** The weight that an observation has if it is not correlated. */
    public double plain(int observation) {
        return factors[observation] / (sigmas[observation] * sigmas[observation]);
    }

    public int used() {
        return (int) Arrays.stream(factors).filter(factor -> factor > 0).count();
    }

    void forEachEntry(Entry entry) {
        for (int i = 0; i < sigmas.length; i++) {
            if (!inBlock.get(i)) {
                entry.accept(i, i, plain(i));
            }
        }
        for (Block block : blocks) {
            for (int i = 0; i < block.members.length; i++) {
                for (int j = 0; j < block.members.length; j++) {
                    entry.accept(block.members[i], block.members[j], block.weight.get(i, j));
                }
            }
        }
    }

    public double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = plain(i) * vector[i];
        }
        for (Block block : blocks) {
            double[] ofBlock = Matrices.times(block.weight, Matrices.pick(vector, block.members));
            for (int i = 0; i < ofBlock.length; i++) {
                product[block.members[i]] = ofBlock[i];
            }
        }
        return product;
    }

    public double form(double[] vector) {
        return Matrices.dot(vector, times(vector));
    }
}
