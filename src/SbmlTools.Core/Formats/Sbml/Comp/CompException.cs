using System.Xml.Linq;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// A breach of a rule of comp. Flattening turns it into an error, and checking into a finding.
/// </summary>
internal sealed class CompException(CompRule rule, XElement element, string message) : Exception(message)
{
    public CompRule Rule => rule;

    /// <summary>Where the breach is, which may be in an external file.</summary>
    public XElement Element => element;

    public SbmlError Error { get; init; } = SbmlError.InvalidData;

    /// <summary>Whether the model may well be sound, and it is we who decline to go on.</summary>
    public bool IsRefusal => Error is SbmlError.NotSupported or SbmlError.LimitExceeded;

    /// <summary>
    /// The message, which names the file and the line if the breach is in an external model.
    /// </summary>
    public string MessageFor(CompFile document)
    {
        var file = CompFile.Holding(element);
        if (file == document)
            return Message;
        var name = file.Origin.Entry ?? Path.GetFileName(file.Origin.Path);
        return $"In '{name}', line {Numbers.Whole(element.Position().Line)}: {Message}";
    }
}
