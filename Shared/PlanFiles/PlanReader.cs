using System.Text.Json;
using PvcPlan.Files;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan.PlanFiles;

/// <summary>Reads a plan file, which may have been edited by hand or written by another program.</summary>
internal sealed class PlanReader
{
    private const int MostMegabytes = 512;

    private static readonly string[] SectorFields =
        ["units", "batches", "carried", "conversions", "stocks", "purchases", "deliveries", "sales", "disposals"];

    private readonly Reading _reading;
    private readonly List<Fault> _notWhole = [];

    private PlanReader(PlantSource source) => _reading = new(source);

    /// <param name="path">The file.</param>
    /// <param name="times">The plant's periods. Its clock reads the plan's dates.</param>
    public static SavedPlan Read(string path, PeriodTimes times)
    {
        var bytes = JsonFile.ReadBytes(path, MostMegabytes);
        if (WorkbookContent.Of(new MemoryStream(bytes)) is { } workbook)
        {
            throw new InputException(path, "", WhyNotAWorkbook(workbook));
        }

        var root = new JsonPart(JsonFile.ObjectIn(path, bytes));
        return new PlanReader(PlantSource.OfJson(path, () => root)).Read(new PlanNode(root, FieldPath.Root), times);
    }

    private static string WhyNotAWorkbook(FileKind workbook) => workbook switch
    {
        FileKind.PlanWorkbook => "this is a plan's workbook, which is for people to read; give the plan.json that was written with it",
        FileKind.Plant => "this is a plant's workbook, but a plan is needed here; give a plan.json",
        _ => "this is a workbook, but a plan is read only from JSON; give a plan.json",
    };

    private SavedPlan Read(PlanNode root, PeriodTimes times)
    {
        if (root["periods"].IsGiven && root["sectors"].Kind == JsonTokenType.StartArray)
        {
            throw _reading.Stop(root.Path, "this looks like a plant file, but a plan is needed here");
        }

        if (Figure(root["format"]) is > PlanFile.Format and var format)
        {
            throw _reading.Stop(root["format"].Path, PlantReader.NewerFormat(format, PlanFile.Format));
        }

        if (!root["sectors"].IsGiven)
        {
            _reading.Reject(root["sectors"].Path, "this field is required, but missing");
        }

        var synthesis = root["synthesis"].IsGiven ? Numbers(root["synthesis"]) : new double[times.Count];
        var decisions = new Decisions(synthesis, Map(root["sectors"], Sector));
        var lines = root["costs"].IsGiven ? Map(root["costs"], (_, line) => Figure(line) ?? 0) : null;
        var saved = new SavedPlan(decisions, _notWhole, Figure(root["cost"]), lines, Figure(root["lowerBound"]))
        {
            PlantName = root["plant"].Text,
            Periods = Periods(root["periods"], times.Clock),
        };
        _reading.ThrowIfMistaken();
        return saved;
    }

    // Another program may have a field of this name, which says nothing then.
    private static PlanPeriod[]? Periods(PlanNode list, PlantClock clock)
    {
        DateTimeOffset? Start(string? text) =>
            text is not null && WrittenTime.Parse(text) is { } time ? clock.StartOf(time).InZone(clock.Zone).ToDateTimeOffset() : null;
        PlanPeriod[] periods = [.. list.Entries.Select(period => new PlanPeriod(period["hours"].Number, Start(period["start"].Text)))];
        return periods.Length > 0 && periods.All(period => period.Hours is > 0 and <= PlantLimits.LargestNumber) ? periods : null;
    }

    private SectorDecisions Sector(string name, PlanNode sector)
    {
        // A field that a later release adds is passed over, but one that is nearly a known field hides decisions.
        foreach (var key in Map(sector, (key, _) => key).Keys.Except(SectorFields))
        {
            if (Spelling.Nearest(key, SectorFields.Where(field => !sector[field].IsGiven)) is { } meant)
            {
                _reading.Reject(sector[key].Path, $"unknown field; did you mean \"{meant}\"?");
            }
        }

        return new(
            Map(sector["units"], (unit, schedule) => Schedule($"unit {unit} in {name}", schedule)),
            Map(sector["batches"], (reactor, grades) =>
                Map(grades, (grade, counts) => Batches($"reactor {reactor} in {name}", grade, counts))),
            Amounts(sector["conversions"]),
            Amounts(sector["stocks"]),
            Amounts(sector["purchases"]),
            Amounts(sector["deliveries"]))
        {
            Sales = Amounts(sector["sales"]),
            Disposals = Amounts(sector["disposals"]),
            Carried = Map(sector["carried"], (_, grades) => Carried(grades)),
        };
    }

    private UnitSchedule Schedule(string subject, PlanNode schedule)
    {
        var states = Numbers(schedule["on"], allowFlags: true);
        _notWhole.AddRange(states.Index().Where(state => state.Item is not (0 or 1))
            .Select(state => new Fault(subject, state.Index + 1, $"on is {state.Item}, but must be 0 or 1")));
        var start = Figure(schedule["overhaulStart"]);
        if (start is { } given && !double.IsInteger(given))
        {
            _notWhole.Add(new(subject, null, $"overhaulStart is {given}, but must be the number of a period"));
        }

        return new(Array.ConvertAll(states, state => state != 0), Numbers(schedule["rate"]))
        {
            OverhaulStart = start is { } period ? int.CreateSaturating(Math.Round(period) - 1) : null,
        };
    }

    private IReadOnlyList<string?> Carried(PlanNode list)
    {
        PlanNode[] grades = [.. list.Entries];
        if (list.Kind != JsonTokenType.StartArray)
        {
            _reading.Reject(list.Path, "must be a list with a grade, or null, for each period");
        }
        else if (Array.FindIndex(grades, grade => grade.IsGiven && grade.Text is null) is >= 0 and var bad)
        {
            _reading.Reject(list.Path, $"period {bad + 1}: must be a grade in quotes, or null");
        }

        return [.. grades.Select(grade => grade.Text)];
    }

    private IReadOnlyList<int> Batches(string subject, string grade, PlanNode list)
    {
        var counts = Numbers(list);
        _notWhole.AddRange(counts.Index().Where(count => !double.IsInteger(count.Item))
            .Select(count => new Fault(subject, count.Index + 1, $"has {count.Item} batches of {grade}, but batches are whole")));
        return [.. counts.Select(count => int.CreateSaturating(Math.Round(count)))];
    }

    private IReadOnlyDictionary<string, IReadOnlyList<double>> Amounts(PlanNode node) =>
        Map<IReadOnlyList<double>>(node, (_, list) => Numbers(list));

    private IReadOnlyDictionary<string, T> Map<T>(PlanNode node, Func<string, PlanNode, T> read)
    {
        if (node.Kind == JsonTokenType.StartObject)
        {
            return node.Fields.ToDictionary(field => field.Key, field => read(field.Key, field.Value));
        }

        if (node.IsGiven)
        {
            _reading.Reject(node.Path, "must be an object in braces { }");
        }

        return ImmutableDictionary<string, T>.Empty;
    }

    private double[] Numbers(PlanNode list, bool allowFlags = false)
    {
        if (list.Kind != JsonTokenType.StartArray)
        {
            _reading.Reject(
                list.Path, list.IsGiven ? "must be a list with a number for each period" : "this field is required, but missing");
            return [];
        }

        var values = list.Numbers(allowFlags);
        if (Array.FindIndex(values, value => !double.IsFinite(value)) is >= 0 and var bad)
        {
            _reading.Reject(list.Path, $"period {bad + 1}: must be a finite number");
        }

        return values;
    }

    private double? Figure(PlanNode node)
    {
        var value = node.Number;
        if (node.IsGiven && !double.IsFinite(value))
        {
            _reading.Reject(node.Path, "must be a finite number");
        }

        return double.IsFinite(value) ? value : null;
    }
}
