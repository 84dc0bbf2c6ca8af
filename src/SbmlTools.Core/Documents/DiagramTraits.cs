namespace SbmlTools.Documents;

/// <summary>
/// What one way of storing diagrams can hold. Tools ask this, and never test for a format by name.
/// </summary>
internal sealed record DiagramTraits(DiagramFormat Format)
{
    /// <summary>
    /// Ends the sentence "The file loses ...", for when a document without this format replaces it.
    /// </summary>
    public required string Markup { get; init; }

    /// <summary>Whether one file can hold more than one diagram of its model.</summary>
    public bool HoldsSeveral { get; init; }

    /// <summary>
    /// Whether it can hold any shape, colour and meaning, and not only those of one notation.
    /// </summary>
    public bool HoldsAnyLook { get; init; }

    /// <summary>Whether the model is made from the diagram, so that the two cannot disagree.</summary>
    public bool DefinesModel { get; init; }

    /// <summary>Whether every reactant and product of a drawn reaction has a line, on its own side.</summary>
    public bool DrawsEveryParticipant { get; init; }

    /// <summary>Whether a node's size follows from its label, and so changes with it.</summary>
    public bool SizesNodesByLabel { get; init; }

    /// <summary>
    /// Whether a layout is stored as the writer would store it, so that rewriting could only lose.
    /// </summary>
    public Func<SbmlLayout, bool> IsCurrent { get; init; } = _ => false;
}
