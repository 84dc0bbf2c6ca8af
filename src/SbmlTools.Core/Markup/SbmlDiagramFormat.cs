using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;

namespace SbmlTools.Markup;

/// <summary>A way to store diagrams inside an SBML file, as annotations or as a package.</summary>
internal abstract class SbmlDiagramFormat
{
    public abstract DiagramTraits Traits { get; }

    public virtual int LowestLevel => 2;
    public virtual int HighestLevel => 3;

    /// <summary>
    /// Whether it has another form in each level, so that a change of level has to write it anew.
    /// </summary>
    public virtual bool DependsOnLevel => false;

    public abstract ISbmlExtension NewReader(DiagnosticLog log);

    /// <summary>Whether an element, with all that is in it, is this format's markup.</summary>
    public abstract bool Owns(XElement element);

    /// <summary>Takes all of this format's markup out of a file.</summary>
    public virtual void Remove(SbmlFile file) => file.Remove(Owns);

    public abstract void Write(SbmlFile file, Conversion conversion);

    /// <summary>Holds a document against the numbered rules of the format's specification.</summary>
    public virtual void Validate(Document document, DiagnosticLog log, CancellationToken cancellation) { }
}
