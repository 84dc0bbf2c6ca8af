namespace SbmlTools.Xml;

/// <summary>An attribute whose value has not been decoded.</summary>
internal readonly record struct RawAttribute(XmlName Name, ByteRange Value);
