using System.Text.Json.Nodes;

namespace PvcPlan.Tests.WhatIf;

/// <summary>
/// A plant that can be planned by hand. For four days a mill makes 120 t of flour a day, each tonne from 100 of wheat and 50 of power.
/// </summary>
internal static class Mill
{
    public const double Cost = 4 * 120 * (100 + 50);

    public const string Headings = "case,item,field,change,value,from,to\n";

    public const string Text =
        """
        {
          "format": 1, "name": "Mill", "currency": "CNY",
          "periods": { "start": "2027-01-04", "steps": [{ "every": "day", "count": 4 }] },
          "sectors": [
            {
              "kind": "area", "name": "milling",
              "units": [
                { "name": "M1", "product": "flour", "minRate": 0, "maxRate": 4, "uses": { "wheat": 1, "electricity": 0.1 } },
                { "name": "M2", "product": "flour", "minRate": 0, "maxRate": 2, "uses": { "wheat": 1, "electricity": [0.1, 0] } }
              ],
              "commodities": [{ "name": "wheat", "price": 100 }, { "name": "flour", "demand": 120, "shortagePenalty": 1000 }]
            },
            { "kind": "utility", "grid": { "price": { "bands": [{ "value": 600, "hours": "0-12" }], "otherwise": 400 } } }
          ]
        }
        """;

    /// <summary>The plant with some values replaced. Each edit is a path with slashes below <c>sectors</c>, a space, and JSON.</summary>
    public static string With(params string[] edits)
    {
        var plant = JsonNode.Parse(Text)!;
        foreach (var edit in edits.Select(edit => edit.Split(' ', 2)))
        {
            var steps = edit[0].Split('/');
            var owner = steps[..^1].Aggregate(plant["sectors"]!, (node, step) => int.TryParse(step, out var at) ? node[at]! : node[step]!);
            owner[steps[^1]] = JsonNode.Parse(edit[1]);
        }

        return plant.ToJsonString();
    }
}
