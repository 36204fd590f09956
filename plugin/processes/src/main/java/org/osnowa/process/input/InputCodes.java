package org.osnowa.process.input;

import java.util.List;
import org.osnowa.core.finding.Location;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.ObservationType;
import org.osnowa.process.words.OptionKey;

/** What is said of the survey's layers. */
public interface InputCodes {

    record DuplicatePoint(PointIds point, Place earlier) implements Statement.BadInput {}

    record GeometryDiffers(PointIds points) implements Statement.Mistake {}

    record NegativeValue(String column) implements Statement.BadInput {}

    record HalfAPosition(PointIds point) implements Statement.BadInput {}

    record NotAPoint(PointIds point, String type, int vertices) implements Statement.BadInput {}

    record PointTooFar(PointIds point) implements Statement.BadInput {}

    record OptionNamesUnknown(OptionKey option, PointIds ids) implements Statement.BadInput {}

    record ControlLacksPosition(PointIds point, String role, boolean hasHeight) implements Statement.BadInput {}

    record ControlLacksHeight(PointIds point, String role) implements Statement.BadInput {}

    record ControlLacksSigma(PointIds point, String column, boolean zero, String roleColumn)
            implements Statement.BadInput {}

    record CovarianceEpochUnclear(String epoch) implements Statement.BadInput {}

    record CoordinateLacksSigma(PointIds point, String column, boolean zero) implements Statement.BadInput {}

    record SigmaLacksUnit(ObservationType type) implements Statement.BadInput {}

    record BacksightMissing() implements Statement.BadInput {}

    record PointNamedTwice(ObservationType type, PointIds point) implements Statement.BadInput {}

    record AngleLacksUnit(ObservationType type) implements Statement.BadInput {}

    record UnitMismatch(ObservationType type, String unit, boolean angular) implements Statement.BadInput {}

    record DistanceNotPositive(ObservationType type, double value) implements Statement.BadInput {}

    record ZenithOutOfRange(double value) implements Statement.BadInput {}

    record NotSexagesimal(String text) implements Statement.BadInput {}

    record VectorLacksSigma(String column) implements Statement.BadInput {}

    record CorrelationInvalid() implements Statement.BadInput {}

    record LabelUnclear(String column, String label) implements Statement.BadInput {}

    record EpochEmpty() implements Statement.BadInput {}

    record LayerReceived(String layer, int rows, List<String> seen, boolean switchable, int disabled)
            implements Statement.Note {}

    record DisabledSkipped(int count) implements Statement.Note {}

    record AngleBeyondCircle() implements Statement.SharedMistake {}

    record ParcelNotPolygon(String parcel, String type) implements Statement.BadInput {}

    record ParcelInvalid(String parcel) implements Statement.BadInput {}

    record VertexOffPoint(Location vertex, double reach) implements Statement.BadInput {}

    record LineTooShort(boolean angle) implements Statement.BadInput {}

    record SigmaLacksType() implements Statement.BadInput {}

    record EpochUnknown(String epoch, List<String> known) implements Statement.BadInput {}

    record NoHeightReduction() implements Statement.Note {}

    record RecordedUnobserved(PointIds points) implements Statement.Note {}

    record Unobserved(PointIds points) implements Statement.Omission {}

    record AxisNotALine() implements Statement.BadInput {}

    record EventTwice(PointIds point, Place earlier) implements Statement.BadInput {}

    record EventLacksDistances(PointIds point) implements Statement.BadInput {}

    record MarkReplaced(PointIds point, String epoch, boolean known) implements Statement.Note {}

    record EventOutside(PointIds point) implements Statement.Omission {}

    record NoAccuracy(String epoch, boolean compared) implements Statement.BadInput {}

    record HeightsMeant(double geoid, boolean horizontal, boolean vectors) implements Statement.Note {}

    record VectorsNeedGrid(boolean projected) implements Statement.BadInput {}

    record VectorsOtherDatum(String datum) implements Statement.Doubt {}

    record HeightsInFeet(double height) implements Statement.SharedMistake {}
}
