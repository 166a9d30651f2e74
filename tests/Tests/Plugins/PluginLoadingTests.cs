using System.Reflection;
using System.Reflection.Emit;
using PvcPlan.Tests.PlanFiles;

namespace PvcPlan.Tests.Plugins;

public sealed class PluginLoadingTests : IDisposable
{
    // A loaded assembly cannot be deleted on Windows, so the generated plug-ins stay beside the tests.
    private static readonly string Generated =
        Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "generated-plugins")).FullName;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_file_that_is_no_plug_in_is_named_with_its_cause()
    {
        string[] paths = [_folder.PathOf("none.dll"), _folder.Path, _folder.Write("text.dll", "no code"), PluginOf(typeof(object))];

        var problems = Assert.Throws<InputException>(() => SectorKinds.With(paths)).Problems;

        Assert.Equal(paths, problems.Select(problem => problem.File));
        Assert.Collection(
            problems,
            problem => Assert.Contains("no such plug-in file", problem.Cause),
            problem => Assert.Contains("a folder", problem.Cause),
            problem => Assert.Contains("not a .NET assembly", problem.Cause),
            problem => Assert.Contains("no public class that implements PvcPlan.ISectorKind", problem.Cause));
    }

    [Theory]
    [InlineData(typeof(FailsToStart), "cannot be loaded: No licence.")]
    [InlineData(typeof(Usurper), "kind \"utility\" is already defined by pvcplan itself")]
    public void A_plug_in_that_cannot_join_is_refused(Type kind, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SectorKinds.With([PluginOf(kind)])).Message);

    [Fact]
    public void A_plug_in_that_throws_while_reading_is_blamed_by_name()
    {
        var path = PluginOf(typeof(FailsToRead));

        var problem = Assert.Single(Assert.Throws<InputException>(() => ReadWith(SectorKinds.With([path, path]))).Problems);

        Assert.Equal("sectors[own]", problem.Place);
        Assert.Equal($"the plug-in {path} failed while reading this sector: InvalidOperationException: Out of order.", problem.Cause);
    }

    [Fact]
    public void Blocks_that_the_methods_could_not_plan_are_refused()
    {
        var unit = new Unit("U", "coal", 0, 1, [new("coal", new(0, 1))]);
        var sector = new Sector("own", "own") { Units = [unit] };
        (Sector Sector, string Cause)[] cases =
        [
            (sector with { Units = [unit, unit] }, "unit \"U\" is there twice"),
            (sector with { Units = [unit with { MaxRate = double.PositiveInfinity }] }, "needs finite rates"),
            (sector with { Units = [unit with { MaxRate = new([1, 1]) }] }, "needs finite rates"),
            (sector with { Units = [unit with { StopCost = -1 }] }, "start or stop cost"),
            (sector with { Units = [unit with { Outages = [3] }] }, "period outside 0 to 2"),
            (sector with { Units = [unit with { Flows = [] }] }, "no flow of its product"),
            (sector with { Units = [unit with { Flows = [new("coal", new(0, 1)) { Kinks = [new(1, double.NaN)] }] }] }, "not finite"),
            (sector with { Units = [unit with { RampUp = -1 }] }, "needs ramps of 0 or more"),
            (sector with { Units = [unit with { RampDown = double.NaN }] }, "needs ramps of 0 or more"),
            (sector with { Units = [unit with { MinRate = 1, StopRate = 0.5 }] }, "stop rate below its MinRate"),
            (sector with { Units = [unit with { InitialRate = -1 }] }, "initial rate"),
            (sector with { Units = [unit with { Overhaul = new(0, 0, 2) }] }, "needs positive hours for its overhaul"),
            (sector with { Units = [unit with { Overhaul = new(1, 0, 3) }] }, "period outside 0 to 2"),
            (sector with { Units = [unit with { Overhaul = new(21, 0, 1) }] }, "fits in no window"),
            (sector with { Units = [unit with { Overhaul = new(1, 2, 1) }] }, "fits in no window"),
            (sector with { OverhaulsAtOnce = -1 }, "OverhaulsAtOnce must be 0 or more"),
            (sector with { Reactors = [new("R", "vcm", 1, 0, []) { Crossings = [new(1, 1)] }] }, "needs crossings that follow"),
            (sector with { Reactors = [new("R", "vcm", 1, 0, []) { Crossings = [new(2, 3)] }] }, "needs crossings that follow"),
            (sector with { Reactors = [new("R", "vcm", 1, 0, []) { Crossings = [new(0, 2), new(1, 2)] }] }, "needs crossings that follow"),
            (sector with { Stocks = [new("coal", 0, 2, 1, 0)] }, "stock \"coal\" needs finite levels"),
            (sector with { Purchases = [new("coal", 1, 1) { ChangePenalty = -1 }] }, "change penalty"),
            (sector with { Demands = [new("coal", double.NaN, 1)] }, "demand \"coal\""),
            (sector with { Conversions = [new("coal", [new("coal", 2)])] }, "a flow of 1 for its product"),
            (sector with { Reactors = [new("R", "vcm", 1, 0.5, [])] }, "whole number of slots"),
            (sector with { Rules = [new("r", [], 0, 1)] }, "has no terms"),
            (sector with { Rules = [new("r", [new(Decision.Stock, "U", 0, 1)], 0, 1)] }, "names the Stock of \"U\""),
            (sector with { Rules = [new("r", [new(Decision.Rate, "U", -1, 1)], 0, 1)] }, "period outside"),
            (sector with { Rules = [new("r", [new(Decision.Rate, "U", 0, 1)], 2, 1)] }, "Min <= Max"),
        ];

        Assert.Equal("U", ReadWith([.. SectorKinds.BuiltIn, new Fixed(sector)]).Sectors[5].Units[0].Name);
        Assert.All(cases, bad =>
            Assert.Contains(
                bad.Cause, Assert.Throws<InputException>(() => ReadWith([.. SectorKinds.BuiltIn, new Fixed(bad.Sector)])).Message));
    }

    private static Plant ReadWith(IReadOnlyList<ISectorKind> kinds) =>
        RoundNumbers.PlantFrom(RoundNumbers.PlantPath, "/sectors/5={'kind':'own'}", kinds);

    /// <summary>Writes an assembly whose one class derives from this one.</summary>
    private static string PluginOf(Type parent)
    {
        var assembly = new PersistedAssemblyBuilder(new(parent.Name), typeof(object).Assembly);
        assembly.DefineDynamicModule(parent.Name).DefineType("Kind", TypeAttributes.Public, parent).CreateType();
        var path = Path.Combine(Generated, $"{parent.Name}.dll");
        assembly.Save(path);
        return path;
    }

    public class FailsToRead : ISectorKind
    {
        public virtual string Name => "own";

        public Sector Read(Fields sector) => throw new InvalidOperationException("Out of order.");
    }

    public class FailsToStart : FailsToRead
    {
        public FailsToStart() => throw new InvalidOperationException("No licence.");
    }

    public class Usurper : FailsToRead
    {
        public override string Name => "utility";
    }

    private sealed class Fixed(Sector blocks) : ISectorKind
    {
        public string Name => "own";

        public Sector Read(Fields sector) => blocks;
    }
}
