using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.SeriesFiles;
using PvcPlan.Time;

namespace PvcPlan.Tables.Format;

/// <summary>A JSON Schema of the plant file, in draft 7, which all common editors know.</summary>
internal static class PlantSchema
{
    public static JsonObject Create(PlantFormat format)
    {
        var schema = ObjectOf(PlantFields.Own);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "A pvcplan plant");
        schema["required"]!.AsArray().Add((JsonNode)PlantFields.Sectors.Key);
        schema["properties"]![PlantFields.Schema.Key] = Typed("string");
        schema["properties"]![PlantFields.Format.Key]!["const"] = PlantReader.Format;
        schema["properties"]![PlantFields.Sectors.Key] =
            new JsonObject { ["description"] = PlantFields.Sectors.Meaning, ["type"] = "array", ["items"] = Sector(format) };
        schema["definitions"] = new JsonObject
        {
            ["seriesFile"] = ObjectOf(SeriesReference.Fields),
            ["points"] = Points(),
            ["seriesForm"] = AnyOf(
                ObjectOf([BandSeries.Bands, BandSeries.Otherwise]),
                ObjectOf([PatternSeries.Repeat with { Allowed = Allowed.AnySign }, PatternSeries.RowHours]),
                ObjectOf([DatedSeries.From, DatedSeries.Until]),
                ObjectOf([DatedSeries.Orders])),
        };
        schema["properties"]![HorizonFields.Periods.Key]!["oneOf"] = new JsonArray(
            new JsonObject { ["required"] = Texts([HorizonFields.Count.Key]) },
            new JsonObject { ["required"] = Texts([HorizonFields.Start.Key, HorizonFields.Steps.Key]) });
        return schema;
    }

    // Any other kind is a plug-in's, whose fields the schema cannot know.
    private static JsonObject Sector(PlantFormat format)
    {
        var sector = ObjectOf(format.Sector);
        sector.Remove("additionalProperties");
        sector["properties"]![PlantFields.Kind.Key]!["examples"] = Texts(format.Kinds.Select(kind => kind.Key));
        sector["allOf"] = new JsonArray([.. format.Kinds.Select(kind => new JsonObject
        {
            ["if"] = new JsonObject
            {
                ["required"] = Texts([PlantFields.Kind.Key]),
                ["properties"] = new JsonObject { [PlantFields.Kind.Key] = new JsonObject { ["const"] = kind.Key } },
            },
            ["then"] = Describe(kind),
        })]);
        return sector;
    }

    private static JsonObject ObjectOf(ImmutableArray<Field> fields) => new()
    {
        ["type"] = "object",
        ["required"] = Texts(fields.Where(field => field.IsRequired).Select(field => field.Key)),
        ["additionalProperties"] = false,
        ["properties"] = new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)Describe(field)))),
    };

    private static JsonObject Describe(Field field)
    {
        var schema = field.For is null ? ValueOf(field) : new() { ["type"] = "object", ["additionalProperties"] = ValueOf(field) };
        var unit = field.Unit.Length == 0 ? "" : $" Unit: {field.Unit}.";
        schema.Insert(0, "description", field.Meaning + unit + (field.IsRequired ? "" : $" If left out: {field.IfLeftOut}."));
        return schema;
    }

    private static JsonObject ValueOf(Field field) => field.Type switch
    {
        FieldType.Text => new() { ["type"] = "string", ["minLength"] = 1 },
        FieldType.Number => Number(field),
        FieldType.Whole => Counting(from: field == OverhaulFields.AtOnce ? 0 : 1),
        FieldType.Flag => Typed("boolean"),
        FieldType.Series => AnyOf(Number(field), ListOf(Number(field)), Defined("seriesFile"), Defined("seriesForm")),
        FieldType.Curve => AnyOf(Typed("number"), ListOf(Typed("number")), Defined("points")),
        FieldType.Periods => ListOf(AnyOf(Counting(), Span())),
        FieldType.Pairs => ListOf(new() { ["type"] = "array", ["items"] = Counting(), ["minItems"] = 2, ["maxItems"] = 2 }),
        FieldType.Date when field == OverhaulFields.From || field == OverhaulFields.To => AnyOf(Date(), Counting()),
        FieldType.Date => Date(),
        FieldType.Steps => ListOf(StepOf()),
        FieldType.Group => ObjectOf(field.Fields),
        _ => ListOf(ObjectOf(field.Fields)),
    };

    private static JsonObject Span()
    {
        var span = ObjectOf([PeriodSpan.From, PeriodSpan.To]);
        Array.ForEach([PeriodSpan.From, PeriodSpan.To], end => span["properties"]![end.Key] = AnyOf(Describe(end), Counting()));
        return span;
    }

    private static JsonObject Points()
    {
        var point = ListOf(Typed("number"));
        point["minItems"] = 2;
        point["maxItems"] = 2;
        var points = ListOf(point);
        points["description"] = "Each is [rate, use per unit]. They rise in rate and span the unit's range.";
        points["minItems"] = 1;
        points["maxItems"] = PlantLimits.CurvePoints;
        return new()
        {
            ["type"] = "object",
            ["required"] = Texts([CurveFields.PointsKey]),
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject { [CurveFields.PointsKey] = points },
        };
    }

    private static JsonObject StepOf()
    {
        var step = ObjectOf([HorizonFields.Every, HorizonFields.StepCount]);
        step["properties"]![HorizonFields.Every.Key] = AnyOf(new JsonObject { ["enum"] = Texts(Step.Units) }, Number(HorizonFields.Hours));
        return step;
    }

    private static JsonObject Defined(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject Number(Field field) =>
        field.Allowed == Allowed.AnySign ? Typed("number") : new() { ["type"] = "number", ["minimum"] = 0 };

    private static JsonObject Counting(int from = 1) => new() { ["type"] = "integer", ["minimum"] = from };

    private static JsonObject Date() => new() { ["type"] = "string", ["pattern"] = "^[0-9]{4}-[0-9]{2}" };

    private static JsonObject ListOf(JsonObject items) => new() { ["type"] = "array", ["items"] = items };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);
}
