using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Smoothing;

/// <summary>Each slope that Newton's method uses, beside a central difference.</summary>
public sealed class SlopeTests
{
    private const double Delta = 1e-6, Precision = 1e-4;

    // After so many answers to the same prices, no damping is left in the slopes.
    private const int AnswersToSettle = 80;

    private static readonly Softness Soft = Softness.Of(60);

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 30)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_flows_are_the_fall_of_the_smoothed_minimum_with_each_price(int seed)
    {
        var random = new RandomUnits(seed, mostPeriods: 9);
        var units = random.Priced();

        var flows = AnswerAt(units, random.Prices).Flows;

        Assert.All(Enumerable.Range(0, flows.Length), place =>
        {
            var step = OnlyAt(place, flows.Length);
            var rise = AnswerAt(units, Moved(random.Prices, step, Delta)).Value - AnswerAt(units, Moved(random.Prices, step, -Delta)).Value;
            Assert.Equal(-rise / (2 * Delta), flows[place], Precision);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_response_to_a_step_is_the_change_of_the_flows(int seed)
    {
        var random = new RandomUnits(seed, mostPeriods: 9);
        var units = random.Priced();
        var step = Array.ConvertAll(random.Prices, _ => random.Dice.Between(-1, 1));
        var expected = Difference(units, random.Prices, step);

        Settle(units, random.Prices);
        step.CopyTo(units.Block.Step, 0);
        units.Respond();

        // A unit whose choices are all but clear is left out of a response.
        Assert.All(expected.Zip(units.Block.Response), pair => Assert.Equal(pair.First, pair.Second, 0.01 + 0.001 * Math.Abs(pair.First)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_fixed_states_the_slopes_within_each_period_are_the_whole_change(int seed)
    {
        var random = new RandomUnits(seed, mostPeriods: 9);
        var units = random.Priced();
        units.Answer(Soft, onTrueCurves: false);
        Array.ForEach(units.Units, unit => unit.Round(Soft, perPeriod: 1, perDrift: 0));
        var step = Array.ConvertAll(random.Prices, _ => random.Dice.Between(-1, 1));
        var expected = Difference(units, random.Prices, step);

        Settle(units, random.Prices);
        var change = new double[step.Length];
        foreach (var (place, slope) in units.Block.Pattern().Zip(units.Block.Slopes))
        {
            change[place.Row] += slope * step[place.Column];
            change[place.Column] += place.Row == place.Column ? 0 : slope * step[place.Row];
        }

        Assert.All(expected.Zip(change), pair => Assert.Equal(pair.First, pair.Second, Precision));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_linear_columns_give_the_imbalance_as_their_gradient_and_their_response_as_its_change(int seed)
    {
        var (dice, builder) = (new Dice(seed, mostPeriods: 1), new ProgramBuilder());
        var columns = dice.Several(3, 6, _ => builder.AddColumn(dice.Between(-5, 5), dice.Between(0, 2), dice.Pick(2, 3, 9)));
        var rows = dice.Several(2, 4, _ =>
            builder.AddRow(4, dice.Pick(4, 7, double.PositiveInfinity), [.. columns.Select(column => (column, dice.Between(-2, 2)))]));
        var barrier = new BarrierColumns(new(builder.Build()));
        double[] prices = [.. rows.Select(_ => dice.Between(-2, 2))], step = [.. rows.Select(_ => dice.Between(-1, 1))];
        double[] above = new double[rows.Length], below = new double[rows.Length];
        double[] imbalance = new double[rows.Length], response = new double[rows.Length];
        var rise = barrier.Answer(Moved(prices, step, Delta), Soft.Barrier, above)
            - barrier.Answer(Moved(prices, step, -Delta), Soft.Barrier, below);

        barrier.Answer(prices, Soft.Barrier, imbalance);
        barrier.ResetEstimates();
        barrier.UpdateSlopes(Soft.Barrier);
        barrier.Respond(step, response);

        Assert.Equal(rise / (2 * Delta), imbalance.Zip(step, (lack, move) => lack * move).Sum(), Precision);
        Assert.All(rows, row => Assert.Equal((below[row] - above[row]) / (2 * Delta), response[row], Precision));
    }

    private static double[] OnlyAt(int place, int length) => [.. Enumerable.Range(0, length).Select(own => own == place ? 1.0 : 0)];

    private static double[] Moved(double[] prices, double[] step, double length) =>
        [.. prices.Zip(step, (price, move) => price + length * move)];

    private static (double Value, double[] Flows) AnswerAt(SmoothedUnits units, double[] prices)
    {
        prices.CopyTo(units.Block.Prices, 0);
        return (units.Answer(Soft, onTrueCurves: false), [.. units.Block.Flows]);
    }

    private static double[] Difference(SmoothedUnits units, double[] prices, double[] step) =>
    [
        .. AnswerAt(units, Moved(prices, step, Delta)).Flows
            .Zip(AnswerAt(units, Moved(prices, step, -Delta)).Flows, (above, below) => (above - below) / (2 * Delta)),
    ];

    private static void Settle(SmoothedUnits units, double[] prices)
    {
        for (var count = 0; count < AnswersToSettle; count++)
        {
            AnswerAt(units, prices);
        }
    }
}
