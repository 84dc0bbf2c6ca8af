namespace SbmlTools.Model;

/// <summary>
/// A rule, an event, a function or a unit, as text that is the same however the file spells it.
/// </summary>
internal sealed record Statement(ElementKind Kind, string Id, string Text);
