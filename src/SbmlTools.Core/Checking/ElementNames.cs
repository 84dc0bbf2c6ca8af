using System.Text;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;

namespace SbmlTools.Checking;

/// <summary>
/// Puts the names that people know into findings. A check only quotes ids, as in 'ce_s53'. Each quoted id
/// of an element or a glyph gets its name after it here, so that no check has to look names up.
/// </summary>
internal sealed class ElementNames(Document document)
{
    private const int LongestName = 60;
    private const string Ellipsis = "...";

    private readonly Network model = document.Network;
    private readonly Lazy<ILookup<string, SbmlGlyph>> glyphs = new(() =>
        document.Layouts.SelectMany(layout => layout.Glyphs).ToLookup(glyph => glyph.Id)
    );

    private readonly Lazy<ILookup<string, SbmlElement>> otherElements = new(() =>
        document.Network.OtherElements.ToLookup(element => element.Id)
    );

    public static List<SbmlDiagnostic> AddTo(IEnumerable<SbmlDiagnostic> findings, Document document) =>
        [.. findings.Select(new ElementNames(document).Named)];

    private SbmlDiagnostic Named(SbmlDiagnostic finding)
    {
        var message = new StringBuilder();
        var copied = 0;
        HashSet<string> quoted = [];
        foreach (var (term, end) in QuotedTerms.In(finding.Message))
        {
            if (!quoted.Add(term) || NameOf(term) is not { } name)
                continue;
            message.Append(finding.Message, copied, end - copied).Append(" (").Append(name).Append(')');
            copied = end;
        }
        message.Append(finding.Message, copied, finding.Message.Length - copied);

        var ownName = NameOf(finding.ElementId);
        var isLeftUnnamed = ownName is not null && !quoted.Contains(finding.ElementId!);

        // A loss is about many elements, and lists them itself.
        if (isLeftUnnamed && !finding.IsLoss)
            message.Insert(0, $"In '{finding.ElementId}' ({ownName}): ");
        return finding.WithNames(message.ToString(), ownName, document.Origin.Entry);
    }

    /// <summary>Null if the id names nothing, or is all that the element is called.</summary>
    private string? NameOf(string? id)
    {
        if (string.IsNullOrEmpty(id))
            return null;
        var element = model.Find(id) ?? otherElements.Value[id!].FirstOrDefault();
        var name = element is null ? NameOfGlyph(id!) : NameOf(element);
        if (string.IsNullOrWhiteSpace(name) || name == id)
            return null;

        var oneLine = string.Join(" ", name!.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return Shortened(oneLine);
    }

    private string? NameOfGlyph(string id)
    {
        if (glyphs.Value[id].FirstOrDefault() is not { } glyph)
            return null;
        if (model.Find(glyph.ModelId) is not { } element)
            return glyph.Label;
        var name = NameOf(element) ?? glyph.Label ?? element.Id;
        return glyph.TypedKind == GlyphKind.Link ? $"line of {name}" : name;
    }

    private string? NameOf(SbmlElement element)
    {
        if (element.Label != element.Id)
            return element.Name;
        if (element is not SbmlReaction reaction || reaction.Reactants.Count + reaction.Products.Count == 0)
            return null;
        var arrow = reaction.Reversible ? "<=>" : "->";
        return $"{Side(reaction.Reactants)} {arrow} {Side(reaction.Products)}";
    }

    private string Side(IEnumerable<SbmlParticipant> participants) =>
        string.Join(" + ", participants.Select(part => model.Find(part.Species)?.Label ?? part.Species));

    private static string Shortened(string name)
    {
        if (name.Length <= LongestName)
            return name;
        var length = LongestName - Ellipsis.Length;
        if (char.IsHighSurrogate(name[length - 1]))
            length--;
        return name.Substring(0, length) + Ellipsis;
    }
}
