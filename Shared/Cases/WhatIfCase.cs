using System.Text.Json.Nodes;

namespace PvcPlan;

/// <summary>A "what if": changes to a plant that apply together, in order.</summary>
public sealed record WhatIfCase(string Name, IReadOnlyList<PlantChange> Changes);

/// <summary>A change to one field of a plant.</summary>
/// <param name="Item">
/// A unit, reactor, grade, commodity or sector, or <c>grid</c> or <c>coal</c>. <c>*</c> stands for any text, and <c>sector/name</c> tells
/// namesakes apart.
/// </param>
/// <param name="Field">The plant file's field, with dots where it is nested.</param>
/// <param name="Kind">What is done with the value.</param>
/// <param name="Value">Usually a number, in the field's unit. An outage needs none.</param>
public sealed record PlantChange(string Item, string Field, ChangeKind Kind, JsonNode? Value = null)
{
    /// <summary>The first period's number from 1, or a date. Null is the start of the horizon.</summary>
    public string? From { get; init; }

    /// <summary>The last period's number, or a date whose day is included. Null is the end of the horizon.</summary>
    public string? To { get; init; }

    /// <summary>The file and row that it was read from, for messages.</summary>
    internal (string File, string Place)? Source { get; init; }
}

public enum ChangeKind
{
    Set,
    Add,
    Times,
}
