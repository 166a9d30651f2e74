namespace PvcPlan.Monolithic.Curves;

/// <summary>A corner of a polygon around a unit's curves: a rate, and an hourly amount for each of the unit's flows.</summary>
internal sealed record Corner(double Rate, double[] Flows);
