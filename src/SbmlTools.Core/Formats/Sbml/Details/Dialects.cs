using SbmlTools.Documents;
using SbmlTools.Markup;

namespace SbmlTools.Formats.Sbml.Details;

/// <summary>
/// Whether two SBML files say the same things in the same way. They do not if their levels or versions
/// differ, or their versions of fbc, and then markup that has typed objects is left to the comparison of
/// those.
/// </summary>
internal sealed class Dialects
{
    public Dialects(Document document, Document counterpart)
    {
        AreSame = NameOf(document) == NameOf(counterpart);
        HasDefaults = !AreSame || document.Level < 3;
        Typed = AreSame ? Coverage.ByOwner : Coverage.Whole;
        Markup =
            AreSame && document.HasSameDiagramFormatsAs(counterpart) ? Coverage.ByDocument : Coverage.Whole;
    }

    public bool AreSame { get; }

    /// <summary>Whether an attribute that is left out is the same as one with its usual value.</summary>
    public bool HasDefaults { get; }

    /// <summary>The coverage of what is read into typed objects.</summary>
    public Coverage Typed { get; }

    /// <summary>The coverage of diagrams and metaids, which a conversion writes anew.</summary>
    public Coverage Markup { get; }

    private static string NameOf(Document document)
    {
        var fbc = SbmlNamespaces.DeclaredFor("fbc", XmlModelSource.TextOf(document));
        return FormattableString.Invariant($"{document.Level}.{document.Version} {fbc}");
    }
}
