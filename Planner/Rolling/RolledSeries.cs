using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.SeriesFiles;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>
/// Moves a plant's series onto the next plant's periods. Each keeps the form in which it is written, where that can hold it.
/// </summary>
/// <param name="horizon">The old and the new periods.</param>
/// <param name="further">The plant with its tables read as far as the new periods go, where periods are added.</param>
/// <param name="warn">Hears of each series that does not reach them.</param>
internal sealed class RolledSeries(RolledHorizon horizon, PlantDocument? further, Action<string> warn)
{
    private readonly List<(FieldPart Part, JsonNode StandIn, JsonObject Reference)> _files = [];

    /// <summary>A series that stays in its file is a list until <see cref="RestoreFiles"/>, so that the plant can be read.</summary>
    public void Roll(PlantParts parts)
    {
        HashSet<JsonObject> stocks =
            [.. parts.Openings.Where(opening => opening.Key.Kind == Opening.Level).Select(opening => opening.Value.Owner)];
        foreach (var part in parts.Series.DistinctBy(part => (part.Owner, part.Key)))
        {
            if (part.OwnerPath.Label == HorizonFields.Periods.Key)
            {
                WarnIfShort(part, "the last period's length goes on");
            }
            else if (part.Node is JsonObject form)
            {
                part.Owner[part.Key] = Rolled(part, form);
            }
            else
            {
                // A store's limits are one number again once the periods in which they were widened are over.
                var last = part.Values[horizon.Old.Count - 1];
                var isSteady = stocks.Contains(part.Owner) && part.Values.Values.Skip(horizon.Dropped).All(limit => limit == last)
                    && ReadFurther(part)?.All(limit => limit == last) != false;
                part.Owner[part.Key] = isSteady ? last : JsonNodes.ListOf(RolledList(part));
            }
        }
    }

    /// <summary>A relative path now starts from the next plant's folder.</summary>
    public void RestoreFiles(string plantPath, string nextPath)
    {
        foreach (var (part, _, reference) in _files.Where(file => file.Part.Node == file.StandIn))
        {
            var file = reference[SeriesReference.FileField.Key].AsText()!.Replace('\\', '/');
            if (!Path.IsPathRooted(file))
            {
                static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;
                reference[SeriesReference.FileField.Key] =
                    Path.GetRelativePath(FolderOf(nextPath), Path.GetFullPath(file, FolderOf(plantPath))).Replace('\\', '/');
            }

            part.Owner[part.Key] = reference;
        }
    }

    private JsonNode Rolled(SeriesPart part, JsonObject form)
    {
        if (SeriesReference.NamesFile(form))
        {
            var values = ReadFurther(part);
            if (values is null)
            {
                WarnIfShort(part, $"add rows to {form[SeriesReference.FileField.Key]} before you plan");
            }

            _files.Add((part, JsonNodes.ListOf(values ?? Continued(part)), form));
            return _files[^1].StandIn;
        }

        var key = SeriesForm.KeyIn(form);
        if (key == DatedSeries.From.Key)
        {
            return RolledDates.From(form, horizon.New, () => WarnIfShort(part, "its last value goes on"));
        }

        if (key == DatedSeries.Orders.Key)
        {
            return RolledDates.Orders(form, horizon, () => WarnIfShort(part, "nothing is ordered for them"));
        }

        return Turn(form) ? form : JsonNodes.ListOf(SeriesForm.ValuesOf(form, horizon.Whole, part.IsAmount)[horizon.Dropped..]);
    }

    // Bands and patterns count from midnight of the first day, or without a calendar from period 1.
    private bool Turn(JsonObject form)
    {
        var hours = horizon.Old.IsDated ? 24.0 * NodaTime.Period.DaysBetween(horizon.Old.FirstDay, horizon.New.FirstDay) : horizon.Past;
        var pattern = form[PatternSeries.Repeat.Key].AsNumbers();
        var rows = hours / (pattern is null ? 24 : form[PatternSeries.RowHours.Key].AsNumber() ?? PatternSeries.RowHours.Default!.Value);
        if (Math.Abs(rows - Math.Round(rows)) > PeriodTimes.SameEdge)
        {
            return false;
        }

        if (pattern is not null && (int)(Math.Round(rows) % pattern.Length) is var first)
        {
            form[PatternSeries.Repeat.Key] = JsonNodes.ListOf([.. pattern[first..], .. pattern[..first]]);
        }

        return true;
    }

    private double[] RolledList(SeriesPart part)
    {
        // A table that numbers its rows says nothing of periods that are cut anew.
        if (!horizon.IsRecut && ReadFurther(part) is { } values)
        {
            return values;
        }

        if (part.Key != Downtime.HoursOutField.Key)
        {
            WarnIfShort(part, "its last value goes on");
        }

        return Continued(part);
    }

    private double[]? ReadFurther(SeriesPart part) =>
        further?.Json.At(part.Path).AsNumbers() is { } values && values.Length == horizon.Whole.Count ? values[horizon.Dropped..] : null;

    // An amount goes on at the same amount per hour. No hours are out unless the plant says so.
    private double[] Continued(SeriesPart part)
    {
        var (old, next) = (horizon.Old, horizon.New);
        var last = part.Key == Downtime.HoursOutField.Key ? 0 : part.Values[old.Count - 1];
        double Later(double hours) => part.IsAmount && hours != old.Hours[^1] ? SeriesForm.Tidy(last * hours / old.Hours[^1]) : last;
        if (!horizon.IsRecut)
        {
            return [.. part.Values.Values.Skip(horizon.Dropped), .. next.Hours.Skip(old.Count - horizon.Dropped).Select(Later)];
        }

        var end = old.Length - horizon.Past;
        var stretches = Enumerable.Range(0, old.Count)
            .Select(period => (old.Edge(period) - horizon.Past, old.Edge(period + 1) - horizon.Past, part.Values[period]))
            .Append((end, next.Length, Later(next.Length - end)));
        return SeriesForm.Spread(stretches, next, part.IsAmount);
    }

    private void WarnIfShort(SeriesPart part, string consequence)
    {
        if (horizon.FirstAdded is { } first)
        {
            warn($"{part.Path.Label} does not reach the periods from {horizon.New.Name(first)}; {consequence}");
        }
    }
}
