using PvcPlan.Coordinator.Integrated;
using PvcPlan.Tests.Benchmark;

namespace PvcPlan.Tests.Smoothing;

public sealed class ChoiceOfStepsTests
{
    [Theory]
    [InlineData(6, 1, false)]
    [InlineData(72, 1, true)]
    [InlineData(93, 8, false)]
    [InlineData(365, 24, true)]
    [InlineData(520, 168, false)]
    public void Newtons_method_is_for_fine_periods_and_for_many_days(int periods, int hours, bool isSmoothed) =>
        Assert.Equal(isSmoothed, Layout.For(EverydayFiles.Read(seed: 7, periods, hours)).SmoothedPeriodsPerHour is not null);
}
