using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A sudden change of values, which happens when a condition becomes true.</summary>
public sealed class SbmlEvent : SbmlElement
{
    internal SbmlEvent(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>The condition as infix text.</summary>
    public string? Trigger => TriggerMaths?.Text;

    public string? Delay => DelayMaths?.Text;
    public string? Priority => PriorityMaths?.Text;
    public SbmlList<SbmlEventAssignment> Assignments { get; internal set; } =
        SbmlList<SbmlEventAssignment>.Empty;

    /// <summary>
    /// Whether the trigger counts as true just before the start, so that it cannot fire then.
    /// </summary>
    public bool InitialValue { get; internal set; } = true;

    /// <summary>Whether the event still happens if its trigger turns false during the delay.</summary>
    public bool Persistent { get; internal set; } = true;

    /// <summary>Whether the new values are worked out before the delay, and not after it.</summary>
    public bool UseValuesFromTriggerTime { get; internal set; } = true;

    internal StoredFormula? TriggerMaths { get; set; }
    internal StoredFormula? DelayMaths { get; set; }
    internal StoredFormula? PriorityMaths { get; set; }

    internal override ElementKind ElementKind => ElementKind.Event;
    internal override string Key => Id.Length > 0 ? Id : Definition;

    /// <summary>What it states, as text that is the same however the file spells and orders it.</summary>
    internal string Definition
    {
        get
        {
            List<(string Label, StoredFormula? Maths)> parts =
            [
                ("trigger", TriggerMaths),
                ("delay", DelayMaths),
                ("priority", PriorityMaths),
                .. Assignments.Select(assignment => (assignment.Variable, assignment.Maths)),
            ];
            var texts = parts
                .Where(part => part.Maths is not null)
                .Select(part => $"{part.Label}: {part.Maths!.Canonical}");
            return string.Join("; ", texts.OrderBy(text => text, StringComparer.Ordinal));
        }
    }

    public override string ToString() => $"When {Trigger}: {Assignments}";
}
