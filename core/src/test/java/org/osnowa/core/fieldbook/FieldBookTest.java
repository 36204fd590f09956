package org.osnowa.core.fieldbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.fieldbook.FieldBookCodes.FaceError;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Unit;

class FieldBookTest {
    private static Survey station() {
        return new Survey(1)
                .noise(0)
                .fixed("S", 0, 0)
                .fixed("A", 0, 200)
                .fixed("B", 150, -40)
                .point("P", Role.NEW, false, -60, 30, 8)
                .point("Q", Role.NEW, false, 20, -70, -3);
    }

    private static Observation inFaceTwo(Observation booked, double error) {
        return switch (booked.type()) {
            case DIRECTION -> booked.withValue(Angles.positive(booked.value() + Math.PI - error));
            case ZENITH -> booked.withValue(Angles.TURN - booked.value() + error);
            default -> booked;
        };
    }

    @Test
    void bothFacesCancelTheInstrumentsErrors() {
        Survey survey = station().tacheometry("S", "A", "B", "P", "Q");
        double error = 60 * Unit.GON.fineSize();
        List<Observation> second = survey.observations.stream()
                .map(booked -> inFaceTwo(booked, error))
                .toList();
        survey.observations.replaceAll(
                booked -> booked.type().isAngular() ? booked.withValue(booked.value() + error) : booked);
        survey.observations.addAll(second);
        AdjustedNetwork adjusted = survey.adjust();

        assertThat(survey.largestError(adjusted)).isLessThan(1e-6);
        assertThat(adjusted.statistics().sigma0()).isLessThan(1e-3);
        assertThat(Survey.said(adjusted.findings(), Finding.Level.NOTE))
                .filteredOn(FaceError.class::isInstance)
                .map(FaceError.class::cast)
                .map(found ->
                        found.vertical() + " " + Math.round(10 * found.error().value() / Unit.GON.fineSize()))
                .containsExactly("false 600", "true 600");
    }

    @Test
    void aZenithAngleTellsTheFaceOfItsDirection() {
        Survey survey = station().tacheometry("S", "A", "P", "Q");
        survey.observations.replaceAll(booked -> booked.sight().target().equals("P") ? inFaceTwo(booked, 0) : booked);

        assertThat(survey.largestError(survey.adjust())).isLessThan(1e-6);
    }

    @Property(tries = 20, seed = "12")
    void geometryTellsTheFacesOfShuffledDirections(@ForAll long seed) {
        Survey survey = Survey.grid(seed, 3, Role.FIXED, false, true);
        survey.observations.addAll(
                survey.observations.stream().map(booked -> inFaceTwo(booked, 0)).toList());
        Collections.shuffle(survey.observations, survey.random);

        assertThat(survey.largestError(survey.adjust())).isLessThan(0.003);
    }

    @Test
    void aTurnedCircleBeginsANewRound() {
        Survey survey =
                station().polar("S", "A", "P", "Q").polar("S", "A", "P", "Q").polar("S", "Q", "P", "A");
        AdjustedNetwork adjusted = survey.adjust();

        assertThat(adjusted.network().directionSets()).isEqualTo(3);
        assertThat(survey.largestError(adjusted)).isLessThan(1e-6);
    }

    @Test
    void comingBackToAStationBeginsANewRoundAtOnce() {
        Survey survey = station().polar("S", "A", "B", "P").distances("A", "B").polar("S", "Q", "A", "B");

        assertThat(survey.largestError(survey.adjust())).isLessThan(1e-6);
    }

    @Test
    void oneReadingThatDiffersIsABlunderAndNoNewRound() {
        Survey survey = station().polar("S", "A", "B", "P");
        survey.observations.addAll(List.copyOf(survey.observations));

        assertThat(survey.spoil(7, 0.01).adjust().network().directionSets()).isEqualTo(1);
    }

    @Test
    void sigmasComeFromTheInstrumentAndRepeatsShareTheirCentring() {
        Survey survey = station().polar("S", "A").distances("S", "A").level("S", "A");
        survey.observations.replaceAll(booked -> booked.withSigma(Double.NaN));
        Network network = survey.network();
        Network weighed =
                new Instrument(1e-5, 2e-5, 0.002, 5e-6, 0.001, 0.003).weigh(network, network.givenCoordinates());

        assertThat(weighed.observations().stream()
                        .mapToDouble(Observation::sigma)
                        .toArray())
                .containsExactly(
                        new double[] {
                            Math.sqrt(1e-10 + 2e-6 / 4e4), Math.sqrt(11e-6), Math.sqrt(11e-6), 0.003 * Math.sqrt(0.2)
                        },
                        within(1e-12));
        assertThat(weighed.correlations())
                .singleElement()
                .satisfies(pair -> assertThat(pair.coefficient()).isCloseTo(2 / 11.0, within(1e-12)));
    }
}
