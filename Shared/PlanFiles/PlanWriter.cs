using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using PvcPlan.Time;

namespace PvcPlan.PlanFiles;

/// <summary>Writes a plan in the plant's order, with each series on one line so that people can edit and compare plans.</summary>
internal sealed class PlanWriter(Stream stream, Plant plant) : IDisposable
{
    private const int FlushBytes = 1 << 16;

    private readonly Utf8JsonWriter _json = new(stream, Options);

    /// <summary>For every file of results. The relaxed encoder keeps Chinese names readable, and none is part of a web page.</summary>
    public static JsonWriterOptions Options =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>A method or a status as such files spell it.</summary>
    public static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public void Write(Plan plan)
    {
        _json.WriteStartObject();
        _json.WriteNumber("format", PlanFile.Format);
        _json.WriteString("method", Word(plan.Method));
        _json.WriteString("status", Word(plan.Status));
        Figure("cost", plan.Cost);
        Figure("lowerBound", plan.LowerBound);
        Figure("gap", plan.Gap);
        Object("costs", PlanFile.Lines(plan.Costs), line => Figure(line.Name, line.Amount));
        _json.WriteString("plant", plant.Name);
        Periods(PeriodTimes.Of(plant));
        Series("synthesis", plan.Decisions.Synthesis);
        Object("sectors", plant.Sectors, sector => Sector(sector, plan.Decisions.Sectors[sector.Name]));
        Object("prices", plan.Prices.OrderBy(price => price.Key, StringComparer.Ordinal), price => Series(price.Key, price.Value));
        Run(plan.Run);
        _json.WriteEndObject();
        _json.Flush();
        stream.WriteByte((byte)'\n');
    }

    public void Dispose() => _json.Dispose();

    private void Periods(PeriodTimes times)
    {
        string Start(int period) => times.IsDated ? $"\"start\": \"{times.Clock.WriteWithTime(times.StartOf(period), 'T')}\", " : "";
        var periods =
            times.Hours.Select((hours, period) => $"{{ {Start(period)}\"hours\": {hours.ToString(CultureInfo.InvariantCulture)} }}");
        _json.WritePropertyName("periods");
        _json.WriteRawValue(times.IsDated ? $"[\n    {string.Join(",\n    ", periods)}\n  ]" : $"[{string.Join(", ", periods)}]");
    }

    private void Sector(Sector sector, SectorDecisions decided)
    {
        _json.WriteStartObject(sector.Name);
        Object("units", sector.Units, unit => Schedule(unit.Name, decided.Units[unit.Name]));
        Object("batches", sector.Reactors, reactor => Batches(reactor, decided.Batches.GetValueOrDefault(reactor.Name)));
        if (sector.Reactors.Where(reactor => !reactor.Crossings.IsEmpty).ToArray() is [_, ..] crossing)
        {
            Object("carried", crossing, reactor => Carried(reactor.Name, decided.Carried.GetValueOrDefault(reactor.Name)));
        }

        Amounts("conversions", sector.Conversions.Select(conversion => conversion.Product), decided.Conversions);
        Amounts("stocks", sector.Stocks.Select(stock => stock.Commodity), decided.Stocks);
        Amounts("purchases", sector.Purchases.Select(purchase => purchase.Commodity), decided.Purchases);
        Amounts("deliveries", sector.Demands.Select(demand => demand.Commodity), decided.Deliveries);
        Amounts("sales", sector.CommoditiesOf(OutletKind.Sale), decided.Sales);
        Amounts("disposals", sector.CommoditiesOf(OutletKind.Disposal), decided.Disposals);
        _json.WriteEndObject();
    }

    private void Schedule(string unit, UnitSchedule schedule)
    {
        _json.WriteStartObject(unit);
        Series("on", schedule.On.Select(on => on ? 1.0 : 0));
        Series("rate", schedule.Rate);
        if (schedule.OverhaulStart is { } start)
        {
            _json.WriteNumber("overhaulStart", start + 1);
        }

        _json.WriteEndObject();
    }

    private void Batches(Reactor reactor, IReadOnlyDictionary<string, IReadOnlyList<int>>? grades) =>
        Object(
            reactor.Name,
            reactor.Yields,
            yield => Series(yield.Grade, grades?.GetValueOrDefault(yield.Grade)?.Select(count => (double)count)));

    private void Carried(string reactor, IReadOnlyList<string?>? grades) => Line(
        reactor,
        (grades ?? new string?[plant.Periods])
            .Select(grade => grade is null ? "null" : $"\"{JsonEncodedText.Encode(grade, _json.Options.Encoder)}\""));

    private void Amounts(string name, IEnumerable<string> commodities, IReadOnlyDictionary<string, IReadOnlyList<double>> amounts) =>
        Object(name, commodities, commodity => Series(commodity, amounts.GetValueOrDefault(commodity)));

    private void Run(PlanRun run)
    {
        _json.WriteStartObject("run");
        Figure("seconds", run.Seconds);
        _json.WriteStartArray("rounds");
        foreach (var round in run.Rounds)
        {
            _json.WriteStartObject();
            Figure("seconds", round.Seconds);
            Figure("lowerBound", round.LowerBound);
            Figure("cost", round.Cost);
            _json.WriteEndObject();
        }

        _json.WriteEndArray();
        if (run.Windows > 0)
        {
            _json.WriteNumber("windows", run.Windows);
        }

        Object("nodes", plant.Sectors, sector => _json.WriteString(sector.Name, run.Nodes.GetValueOrDefault(sector.Name, "local")));
        _json.WriteEndObject();
    }

    private void Object<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        _json.WriteStartObject(name);
        foreach (var item in items)
        {
            write(item);
        }

        _json.WriteEndObject();
    }

    // A bound of minus infinity proves nothing, and JSON cannot hold it.
    private void Figure(string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            _json.WriteNumber(name, WithoutNegativeZero(number));
        }
        else
        {
            _json.WriteNull(name);
        }
    }

    private void Series(string name, IEnumerable<double>? values) => Line(
        name, (values ?? new double[plant.Periods]).Select(value => WithoutNegativeZero(value).ToString(CultureInfo.InvariantCulture)));

    private void Line(string name, IEnumerable<string> texts)
    {
        _json.WritePropertyName(name);
        _json.WriteRawValue($"[{string.Join(", ", texts)}]");
        if (_json.BytesPending > FlushBytes)
        {
            _json.Flush();
        }
    }

    private static double WithoutNegativeZero(double value) => value == 0 ? 0 : value;
}
