using SbmlTools.Diagnostics;

namespace SbmlTools.Checking.Reports;

/// <summary>
/// A value of a JSON file, and where it starts. What it is not, is null. Nothing needs a truth value.
/// </summary>
internal sealed class JsonValue(SourcePosition position)
{
    public SourcePosition Position => position;

    public string? Text { get; init; }
    public double? Number { get; init; }
    public List<JsonValue>? Items { get; init; }
    public Dictionary<string, JsonValue>? Members { get; init; }

    public JsonValue? this[string name] => Members?.GetValueOrDefault(name);
}
