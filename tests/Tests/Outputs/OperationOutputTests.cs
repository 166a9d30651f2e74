using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Workbook;

namespace PvcPlan.Tests.Outputs;

public sealed class OperationOutputTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_batch_yields_where_it_ends_and_every_commodity_balances()
    {
        var terms = OperatedSample.View(_folder).Balances.Terms;
        double[] Amounts(string commodity, string source) =>
            [.. terms.Single(term => (term.Commodity, term.Source) == (commodity, source)).Amount.Select(amount => Math.Round(amount, 9))];

        Assert.Equal([0, 0, 13, 0, 0, 0], Amounts("A", "production"));
        Assert.Equal([0, 3, 0, 0, 0, 8], Amounts("B", "production"));
        Assert.Equal([8, 0, 0, 0, 0, 0], Amounts("B", "in progress"));
        Assert.Equal([-3.05, -4.45, -6.3, 0, 0, -2], Amounts("coal", "use"));
        Assert.All(terms.GroupBy(term => term.Commodity), own =>
            Assert.All(Enumerable.Range(0, 6), t => Assert.Equal(0, own.Sum(term => term.Amount[t]), 1e-9)));
    }

    [Theory]
    [InlineData("carried", "shop,R1,B,0,1,8", "shop,R1,A,1,3,9", "shop,R1,B,4,6,8", "shop,R2,A,2,3,4")]
    [InlineData("overhauls", "power,G,4,5,3")]
    [InlineData("batches", "shop,R1,A,1,1,10,0", "shop,R1,A,3,0,0,9", "shop,R1,B,4,1,10,0", "shop,R1,B,6,0,0,8",
        "shop,R2,A,2,1,5,0", "shop,R2,A,3,0,0,4", "shop,R2,B,2,1,5,3")]
    public void The_tables_say_when_batches_and_overhauls_begin_and_end(string table, params string[] rows)
    {
        PlanOutputs.All.Write(_folder.Path, OutputKinds.Csv, OperatedSample.View(_folder, WithoutCalendar));

        Assert.Equal(rows, File.ReadAllLines(_folder.PathOf("csv", table + ".csv")).Skip(1));
    }

    // The slots hold 2 × 10 + 5 × 5 t. G is as high as it can be in periods 1 to 3, and could start at 3.5 MW in period 6.
    [Theory]
    [InlineData("Reactors (shop)", 30.0 / 45, new[] { 1, 2, 3 })]
    [InlineData("Units making electricity (power)", 18.5 / 40, new[] { 3, 4 })]
    [InlineData("Ramps of units making electricity (power)", 18.5 / 20, new[] { 0, 1, 2 })]
    public void A_capacity_is_full_only_where_no_more_could_be_made(string name, double meanUse, int[] atLimit)
    {
        var capacity = OperatedSample.View(_folder).Findings.Limits.Single(limit => limit.Name == name).Use;

        Assert.Equal(meanUse, capacity.MeanUse, 9);
        Assert.InRange(capacity.PeakUse, 0.75, 1);
        Assert.Equal(atLimit, capacity.AtLimit);
    }

    [Fact]
    public void Idle_reactors_are_no_limit_before_between_or_after_the_starts_of_their_slots()
    {
        var view = OperatedSample.View(_folder);
        var reactor = view.Plant.Sectors[0].Reactors[0] with { Crossings = [new(1, 3)], Rhythm = new(3, 5, InProgress: null) };
        var plant = view.Plant with { Sectors = [new("shop", "custom") { Reactors = [reactor] }] };
        var idle = new Decisions(new double[6], new Dictionary<string, SectorDecisions> { ["shop"] = SectorDecisions.None });

        Assert.Equal("No capacity is used up", new PlanView(plant, view.Plan with { Decisions = idle }).Findings.Limit().Answer);
    }

    [Fact]
    public void The_control_room_gets_every_event_in_order_on_the_plant_s_clock()
    {
        using var book = Book(OperatedSample.View(_folder));

        Assert.Equal(
            [
                "Time|Hour|Period|Sector|Equipment|Event|Product|Batches|Amount|Unit|Until",
                "00:00|0|1|power|G|Start|electricity||3.5|MW|07:00",
                "01:00|1|1|shop|R1|Batch in progress ends|B|1|8|t|",
                "01:00|1|1|shop|R1|Charge|A|1|10|t|07:00",
                "03:00|2|2|shop|R2|Charge|B|1|5|t|04:30",
                "04:30|3.5|2|shop|R2|Charge|A|1|5|t|06:00",
                "07:00|6|4|power|G|Stop|electricity||7.5|MW|11:00",
                "07:00|6|4|power|G|Overhaul begins|||3|h|11:00",
                "07:00|6|4|shop|R1|Charge|B|1|10|t|12:00",
                "11:00|10|6|power|G|Overhaul ends|||||",
                "11:00|10|6|power|G|Start|electricity||2|MW|",
            ],
            book.Worksheet("Events").RowsUsed().Skip(1).Select(row => Shown(row, 11)));
        Assert.Equal(new DateTime(2027, 3, 28), book.Worksheet("Events").Cell("A3").GetDateTime());
    }

    [Fact]
    public void Without_a_calendar_or_a_rhythm_a_period_s_batches_stand_at_its_first_hour()
    {
        var sample = new Sample();
        using var book = Book(new(sample.Plant, sample.Integrated));

        Assert.Equal(
            [
                "Hour|Period|Sector|Equipment|Event|Product|Batches|Amount|Unit|Until hour|Note",
                "0|1|power|U|Start|electricity||3|MW|20|",
                "0|1|shop|R|Charge|G|2|20|t|10|at any time in the period",
                "10|2|shop|R|Charge|G|2|20|t|20|at any time in the period",
                "20|3|power|U|Stop|electricity||4|MW||",
                "20|3|shop|R|Charge|G|2|20|t|40|at any time in the period",
            ],
            book.Worksheet("Events").RowsUsed().Skip(1).Select(row => Shown(row, 11)));
    }

    [Theory]
    [InlineData(4, 4, 4, "")]
    [InlineData(4, 3, 3, "hours out take 1 slot of this period; move the charges around them")]
    [InlineData(400_000, 400_000, 1, "one every 0.5 h")]
    public void A_period_s_batches_fill_its_slots_from_the_first(int slots, int batches, int rows, string note)
    {
        var reactor = new Reactor("R", "vcm", 1, batches, [new("A", 1)]) { Rhythm = new(0, 0.5, InProgress: null) };
        var view = OperatedSample.View(_folder);
        var plant = view.Plant with { Hours = [slots / 2.0], Sectors = [new("shop", "custom") { Reactors = [reactor] }] };
        var made = SectorDecisions.None with
        {
            Batches = new Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>
            {
                ["R"] = new Dictionary<string, IReadOnlyList<int>> { ["A"] = [batches] },
            },
        };
        var plan = view.Plan with { Decisions = new([0], new Dictionary<string, SectorDecisions> { ["shop"] = made }) };

        var events = new PlanEvents(new(plant, plan)).InOrder().Select(one => one.Event).ToList();

        Assert.Equal(Enumerable.Range(0, rows).Select(row => (row * 0.5, note)), events.Select(one => (one.Hour, one.Note)));
        Assert.Equal((batches, batches * 0.5), (events.Sum(one => one.Batches), events[^1].Until));
    }

    [Fact]
    public void Events_past_the_last_row_of_Excel_go_on_in_a_further_sheet() =>
        Assert.Equal([6, 6, 4], EventSheet.For(OperatedSample.View(_folder), mostRows: 6).Select(sheet => sheet.Rows.Count()));

    [Fact]
    public void The_schedules_show_overhauls_carried_batches_and_yields()
    {
        using var book = Book(OperatedSample.View(_folder));

        Assert.Equal(
            ["3.50", "5.50", "7.50", "overhaul", "overhaul", "2.00"],
            book.Worksheet("power").Row(6).Cells(5, 10).Select(cell => cell.GetFormattedString()));
        Assert.Equal("R1|Of these, carried|grade||A → 3|||B → 6||", Shown(book.Worksheet("Batches").Row(6), 10));
        Assert.Equal("All reactors|B made|t|11|0|3|0|0|0|8", Shown(book.Worksheet("shop").Row(5), 10));
        Assert.Equal("Batches in progress|B made|t|8|8|0|0|0|0|0", Shown(book.Worksheet("shop").Row(6), 10));
    }

    private static void WithoutCalendar(JsonNode plant) => plant["periods"] = new JsonObject { ["count"] = 6, ["hours"] = 2 };

    private static string Shown(IXLRow row, int columns) => string.Join('|', row.Cells(1, columns).Select(cell => cell.Value.IsDateTime
        ? cell.GetDateTime().AddSeconds(1).ToString("HH:mm", CultureInfo.InvariantCulture)
        : cell.Value.ToString(CultureInfo.InvariantCulture)));

    private XLWorkbook Book(PlanView view) => new(PlanOutputs.All.Write(_folder.Path, OutputKinds.Xlsx, view).Single());
}
