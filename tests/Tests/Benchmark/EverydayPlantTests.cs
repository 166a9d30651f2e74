using PvcPlan.Benchmark.Everyday;
using PvcPlan.Tests.Properties;
using static PvcPlan.Tests.Benchmark.EverydayFiles;

namespace PvcPlan.Tests.Benchmark;

public sealed class EverydayPlantTests
{
    // The expected values are those of Python's random.Random(seed). The last draw lies beyond the generator's first 624 words.
    [Theory]
    [InlineData(0, 0.8444218515250481, 776, 4, 0.6628365798191557)]
    [InlineData(12345, 0.41661987254534116, 10, 3, 0.3448814909292449)]
    public void The_draws_are_those_of_the_standard_Mersenne_Twister(int seed, double first, int whole, int picked, double last)
    {
        var draws = new Draws(seed);

        Assert.Equal((first, whole, picked), (draws.Between(0, 1), draws.Below(1000), draws.Pick(1, 2, 3, 4)));
        Assert.Equal(last, Enumerable.Range(0, 1000).Select(_ => draws.Between(0, 1)).ToArray()[^1]);
    }

    [Fact]
    public void Every_plant_of_the_mixed_set_is_valid_and_together_they_have_every_rule()
    {
        using var folder = new TemporaryFolder();

        PlantSet.Mixed.Save(folder.PathOf("set"));

        Plant[] plants = [.. Directory.GetFiles(folder.PathOf("set")).Select(file => MethodFixture.Read(File.ReadAllText(file)))];
        Sector[] sectors = [.. plants.SelectMany(plant => plant.Sectors)];
        Assert.Equal((36, 9), (plants.Length, plants.DistinctBy(plant => plant.Periods).Count()));
        Assert.Contains(sectors, sector => sector.Units.DistinctBy(unit => unit.MinDownHours).Count() > 1);
        Assert.Contains(sectors, sector => sector.Units.Any(unit => !unit.Outages.IsEmpty));
        Assert.Contains(sectors, sector => sector.Reactors.DistinctBy(reactor => reactor.Charge).Count() > 1);
        Assert.Contains(sectors, sector => sector.Purchases.Any(purchase => purchase.Price.Values.Distinct().Count() > 1));
        Assert.Contains(sectors, sector => sector.Purchases.Any(purchase => purchase.ChangePenalty > 0));
        Assert.Contains(sectors, sector => sector.Stocks.Any(stock => stock.Min.Values[^1] > 0));
    }

    [Theory]
    [InlineData(744)]
    [InlineData(8760)]
    public void A_long_plant_in_hours_is_valid_and_polymerizes_in_lines(int periods)
    {
        var plant = Read(seed: 1, periods, hours: 1);

        Assert.Equal(periods, plant.Periods);
        Assert.Empty(plant.Sectors[0].Reactors);
        Assert.Equal(plant.Sectors[0].Demands.Length, plant.Sectors[0].Units.Length);
    }

    [Fact]
    public void The_seed_and_the_horizon_alone_decide_a_plant()
    {
        var plant = new EverydayPlant(Seed: 3, new(Periods: 10, Hours: 24));

        Assert.Equal(Text(plant), Text(plant));
        Assert.NotEqual(Demand(plant), Demand(plant with { Seed = 4 }));

        static IEnumerable<double> Demand(EverydayPlant plant) => MethodFixture.Read(Text(plant)).Sectors[0].Demands[0].Amount.Values;
    }
}
