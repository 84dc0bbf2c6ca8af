using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools;

/// <summary>The <see cref="SbmlLayout.Details"/> of a JDesigner diagram.</summary>
public sealed class JDesignerDiagram : IFormatDetails
{
    internal JDesignerDiagram(int version) => Version = version;

    /// <summary>1 or 2.</summary>
    public int Version { get; }

    public string? Author { get; internal set; }
    public string? Title { get; internal set; }
    public string? ModelVersion { get; internal set; }

    internal bool HasParameterSets { get; set; }

    public override string ToString() => $"JDesigner {Numbers.Whole(Version)}";

    void IFormatDetails.ReportLoss(SbmlLayout layout, DiagnosticLog log)
    {
        var withNamedLaws = layout.Network.Reactions.Where(reaction =>
            reaction.Details is JDesignerRateLaw { Name: not null }
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "The names of JDesigner's built-in rate laws were left out; the formulas stay",
            withNamedLaws.Select(reaction => reaction.Id)
        );
        if (HasParameterSets)
            log.Add(DiagnosticCode.MeaningLoss, "JDesigner's saved parameter sets were left out.");
    }
}

/// <summary>
/// The <see cref="SbmlElement.Details"/> of a reaction that uses one of JDesigner's built-in rate laws.
/// </summary>
public sealed class JDesignerRateLaw
{
    internal JDesignerRateLaw(string? name, IEnumerable<string> parameters, IEnumerable<string> effectors)
    {
        Name = name;
        Parameters = parameters.ToSbmlList();
        Effectors = effectors.ToSbmlList();
    }

    /// <summary>JDesigner's name for the law, such as <c>immec</c>.</summary>
    public string? Name { get; }

    public SbmlList<string> Parameters { get; }
    public SbmlList<string> Effectors { get; }

    public override string ToString() => Name ?? "built-in";
}

/// <summary>The <see cref="SbmlGlyph.Details"/> of a JDesigner node.</summary>
public sealed record JDesignerNode
{
    internal JDesignerNode() { }

    /// <summary>The border or shape in the file's words, such as <c>ntRound</c>.</summary>
    public string? Shape { get; internal init; }

    /// <summary>The number of the icon that JDesigner shows in place of the box.</summary>
    public int? IconIndex { get; internal init; }

    /// <summary>Whether this is a shadow or an alias: a further copy of its species' node.</summary>
    public bool IsShadow { get; internal init; }

    public override string ToString() => IsShadow ? "Shadow" : "Node";
}
