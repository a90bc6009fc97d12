import type { ContractTable } from './notation';

export const JAVA_XML: ContractTable = {
  'javax.xml.catalog': `
    Catalog: matchSystem(String)? matchPublic(String)? matchURI(String)?
    CatalogException < java.lang.Throwable
    CatalogResolver < org.xml.sax.EntityResolver javax.xml.stream.XMLResolver javax.xml.transform.URIResolver
        org.w3c.dom.ls.LSResourceResolver`,
  'javax.xml.datatype': `
    DatatypeConfigurationException < java.lang.Throwable
    DatatypeFactory: newXMLGregorianCalendar()? newXMLGregorianCalendarTime(int,int,int,BigDecimal?,int)
    Duration: getField(Field)?
    XMLGregorianCalendar: setTime(int,int,int,BigDecimal?) getEonAndYear()? getFractionalSecond()?
        toGregorianCalendar(TimeZone?,Locale?,XMLGregorianCalendar?)`,
  'javax.xml.namespace': `
    NamespaceContext: getNamespaceURI(String)~ getPrefix(String)?`,
  'javax.xml.parsers': `
    DocumentBuilder: setEntityResolver(EntityResolver?) setErrorHandler(ErrorHandler?) getSchema()?
    DocumentBuilderFactory: getSchema()? setSchema(Schema?)
    FactoryConfigurationError < java.lang.Throwable: getException()?
    ParserConfigurationException < java.lang.Throwable
    SAXParser: getSchema()?
    SAXParserFactory: getSchema()? setSchema(Schema?)`,
  'javax.xml.stream': `
    FactoryConfigurationError < java.lang.Throwable: getException()?
    Location: getPublicId()? getSystemId()?
    XMLEventFactory: createStartElement(QName,Iterator?,Iterator?)
        createStartElement(String,String,String,Iterator?,Iterator?,NamespaceContext)
        createEndElement(QName,Iterator?) createEndElement(String,String,String,Iterator?)
    XMLEventReader: peek()?
    XMLReporter: report(String,String,Object?,Location?)
    XMLResolver: resolveEntity(String?,String?,String?,String?)?
    XMLStreamException < java.lang.Throwable: getNestedException()? getLocation()?
    XMLStreamReader: require(int,String?,String?) getNamespaceURI(String)? getAttributeValue(String?,String)?
        getAttributeNamespace(int)? getNamespacePrefix(int)? getText()? getEncoding()? getNamespaceURI()?
        getPrefix()? getVersion()? getCharacterEncodingScheme()? getPITarget()? getPIData()?
    XMLStreamWriter: writeComment(String?) getPrefix(String)? setPrefix(String,String?)
        setDefaultNamespace(String?)`,
  'javax.xml.stream.events': `
    Attribute < XMLEvent
    Characters < XMLEvent
    Comment < XMLEvent
    DTD < XMLEvent: getProcessedDTD()?
    EndDocument < XMLEvent
    EndElement < XMLEvent
    EntityDeclaration < XMLEvent: getPublicId()? getSystemId()? getReplacementText()? getBaseURI()?
    EntityReference < XMLEvent
    Namespace < XMLEvent
    NotationDeclaration < XMLEvent: getPublicId()? getSystemId()?
    ProcessingInstruction < XMLEvent: getTarget()? getData()?
    StartDocument < XMLEvent
    StartElement < XMLEvent: getAttributeByName(QName)? getNamespaceURI(String)?
    XMLEvent: getSchemaType()?`,
  'javax.xml.stream.util': `
    EventReaderDelegate < javax.xml.stream.XMLEventReader: getParent()?
    StreamReaderDelegate < javax.xml.stream.XMLStreamReader: getParent()?
    XMLEventAllocator: allocate(XMLStreamReader)?`,
  'javax.xml.transform': `
    Result: getSystemId()?
    Source: getSystemId()?
    SourceLocator: getPublicId()? getSystemId()?
    Transformer: setURIResolver(URIResolver?) getURIResolver()? getOutputProperty(String)?
    TransformerConfigurationException < TransformerException
    TransformerException < java.lang.Throwable: getLocator()? setLocator(SourceLocator?) getException()?
        getLocationAsString()?
    TransformerFactory: getAssociatedStylesheet(Source,String?,String?,String?) setURIResolver(URIResolver?)
    TransformerFactoryConfigurationError < java.lang.Throwable: getException()?
    URIResolver: resolve(String,String?)?`,
  'javax.xml.transform.dom': `
    DOMLocator < javax.xml.transform.SourceLocator
    DOMResult < javax.xml.transform.Result: getNode()? setNextSibling(Node?) getNextSibling()?
    DOMSource < javax.xml.transform.Source`,
  'javax.xml.transform.sax': `
    SAXResult < javax.xml.transform.Result: getLexicalHandler()?
    SAXSource < javax.xml.transform.Source: getXMLReader()? getInputSource()? sourceToInputSource(Source)?
    SAXTransformerFactory < javax.xml.transform.TransformerFactory: newXMLFilter(Source)?
        newXMLFilter(Templates)?
    TemplatesHandler < org.xml.sax.ContentHandler: getTemplates()?
    TransformerHandler < org.xml.sax.ContentHandler org.xml.sax.ext.LexicalHandler org.xml.sax.DTDHandler`,
  'javax.xml.transform.stax': `
    StAXResult < javax.xml.transform.Result
    StAXSource < javax.xml.transform.Source`,
  'javax.xml.transform.stream': `
    StreamResult < javax.xml.transform.Result: getOutputStream()? getWriter()?
    StreamSource < javax.xml.transform.Source: getInputStream()? getReader()? getPublicId()?`,
  'javax.xml.validation': `
    SchemaFactory: setErrorHandler(ErrorHandler?) getErrorHandler()? setResourceResolver(LSResourceResolver?)
        getResourceResolver()?
    SchemaFactoryConfigurationError < java.lang.Throwable
    SchemaFactoryLoader: newFactory(String)?
    TypeInfoProvider: getElementTypeInfo()? getAttributeTypeInfo(int)?
    Validator: validate(Source,Result?) setErrorHandler(ErrorHandler?) getErrorHandler()?
        setResourceResolver(LSResourceResolver?) getResourceResolver()?
    ValidatorHandler < org.xml.sax.ContentHandler: setContentHandler(ContentHandler?) getContentHandler()?
        setErrorHandler(ErrorHandler?) getErrorHandler()? setResourceResolver(LSResourceResolver?)
        getResourceResolver()? getTypeInfoProvider()?`,
  'javax.xml.xpath': `
    XPath: getXPathVariableResolver()? getXPathFunctionResolver()? getNamespaceContext()?
    XPathEvaluationResult$XPathResultType: getQNameType(Class)?
    XPathException < java.lang.Throwable
    XPathExpressionException < java.lang.Throwable
    XPathFactoryConfigurationException < java.lang.Throwable
    XPathFunction: evaluate(List?)?
    XPathFunctionException < java.lang.Throwable
    XPathFunctionResolver: resolveFunction(QName,int)?
    XPathVariableResolver: resolveVariable(QName)?`,
  'org.w3c.dom': `
    Attr < Node: getOwnerElement()?
    CDATASection < Text
    CharacterData < Node
    Comment < Node
    DOMConfiguration: setParameter(String,Object?) getParameter(String)? canSetParameter(String,Object?)
    DOMException < java.lang.Throwable
    DOMImplementation: createDocument(String?,String?,DocumentType?) getFeature(String,String)?
    DOMImplementationList: item(int)?
    DOMImplementationSource: getDOMImplementation(String)?
    DOMLocator: getRelatedNode()? getUri()?
    DOMStringList: item(int)?
    Document < Node: getDoctype()? createElementNS(String?,String) createAttributeNS(String?,String)
        getElementsByTagNameNS(String?,String) getElementById(String)? getInputEncoding()? getXmlEncoding()?
        getXmlVersion()? getDocumentURI()? setDocumentURI(String?) adoptNode(Node?)?
        renameNode(Node,String?,String)
    DocumentFragment < Node
    DocumentType < Node: getInternalSubset()?
    Element < Node: getAttributeNode(String)? setAttributeNode(Attr)? getAttributeNS(String?,String)
        setAttributeNS(String?,String,String) removeAttributeNS(String?,String)
        getAttributeNodeNS(String?,String)? setAttributeNodeNS(Attr)? getElementsByTagNameNS(String?,String)
        hasAttributeNS(String?,String) setIdAttributeNS(String?,String,boolean)
    ElementTraversal: getFirstElementChild()? getLastElementChild()? getPreviousElementSibling()?
        getNextElementSibling()?
    Entity < Node
    EntityReference < Node
    NameList: getName(int)? getNamespaceURI(int)?
    NamedNodeMap: getNamedItem(String)? setNamedItem(Node)? item(int)? getNamedItemNS(String?,String)?
        setNamedItemNS(Node)? removeNamedItemNS(String?,String)
    Node: getNodeValue()? setNodeValue(String?) getParentNode()? getFirstChild()? getLastChild()?
        getPreviousSibling()? getNextSibling()? getAttributes()? getOwnerDocument()? insertBefore(Node,Node?)
        isSupported(String,String?) getNamespaceURI()? getPrefix()? setPrefix(String?) getLocalName()?
        getBaseURI()? getTextContent()? setTextContent(String?) lookupPrefix(String?)?
        isDefaultNamespace(String?) lookupNamespaceURI(String?)? getFeature(String,String?)?
        setUserData(String,Object?,UserDataHandler?)? getUserData(String)?
    NodeList: item(int)?
    Notation < Node
    ProcessingInstruction < Node
    Text < Node: replaceWholeText(String)?
    TypeInfo: getTypeName()? getTypeNamespace()?
    UserDataHandler: handle(short,String,Object,Node?,Node?)`,
  'org.w3c.dom.bootstrap': `
    DOMImplementationRegistry: getDOMImplementation(String)?`,
  'org.w3c.dom.events': `
    EventException < java.lang.Throwable
    MutationEvent: initMutationEvent(String,boolean,boolean,Node,String?,String?,String?,short)`,
  'org.w3c.dom.ls': `
    DOMImplementationLS: createLSParser(short,String?)
    LSException < java.lang.Throwable
    LSInput: getCharacterStream()? setCharacterStream(Reader?) getByteStream()? setByteStream(InputStream?)
        getStringData()? setStringData(String?) getSystemId()? setSystemId(String?) getPublicId()?
        setPublicId(String?) getBaseURI()? setBaseURI(String?) getEncoding()? setEncoding(String?)
    LSParser: parse(LSInput)? parseURI(String)?
    LSResourceResolver: resolveResource(String,String?,String?,String?,String?)?`,
  'org.w3c.dom.ranges': `
    RangeException < java.lang.Throwable`,
  'org.w3c.dom.traversal': `
    DocumentTraversal: createNodeIterator(Node,int,NodeFilter?,boolean)
        createTreeWalker(Node,int,NodeFilter?,boolean)
    NodeIterator: nextNode()? previousNode()?
    TreeWalker: parentNode()? firstChild()? lastChild()? previousSibling()? nextSibling()? previousNode()?
        nextNode()?`,
  'org.w3c.dom.views': `
    DocumentView: getDefaultView()?`,
  'org.xml.sax': `
    AttributeList: getName(int)? getType(int)? getValue(int)? getType(String)? getValue(String)?
    Attributes: getURI(int)? getLocalName(int)? getQName(int)? getType(int)? getValue(int)?
        getType(String,String)? getType(String)? getValue(String,String)? getValue(String)?
    ContentHandler: declaration(String?,String?,String?) processingInstruction(String,String?)
    DTDHandler: notationDecl(String,String?,String?) unparsedEntityDecl(String,String?,String,String)
    DocumentHandler: processingInstruction(String,String?)
    EntityResolver: resolveEntity(String?,String)?
    HandlerBase < EntityResolver DTDHandler DocumentHandler
    InputSource: setPublicId(String?) getPublicId()? setSystemId(String?) getSystemId()?
        setByteStream(InputStream?) getByteStream()? setEncoding(String?) getEncoding()?
        setCharacterStream(Reader?) getCharacterStream()?
    Locator: getPublicId()? getSystemId()?
    SAXException < java.lang.Throwable: getException()?
    SAXNotRecognizedException < SAXException
    SAXNotSupportedException < SAXException
    SAXParseException < SAXException: getPublicId()? getSystemId()?
    XMLFilter < XMLReader: getParent()?
    XMLReader: getEntityResolver()? getDTDHandler()? getContentHandler()? getErrorHandler()?`,
  'org.xml.sax.ext': `
    Attributes2 < org.xml.sax.Attributes
    Attributes2Impl < org.xml.sax.Attributes
    DeclHandler: attributeDecl(String,String,String,String?,String?) externalEntityDecl(String,String?,String)
    DefaultHandler2 < org.xml.sax.DTDHandler org.xml.sax.ContentHandler LexicalHandler DeclHandler
        EntityResolver2
    EntityResolver2 < org.xml.sax.EntityResolver: getExternalSubset(String,String?)?
        resolveEntity(String?,String?,String?,String)?
    LexicalHandler: startDTD(String,String?,String?)
    Locator2 < org.xml.sax.Locator: getXMLVersion()? getEncoding()?
    Locator2Impl < org.xml.sax.helpers.LocatorImpl Locator2`,
  'org.xml.sax.helpers': `
    AttributeListImpl < org.xml.sax.AttributeList
    AttributesImpl < org.xml.sax.Attributes
    DefaultHandler < org.xml.sax.EntityResolver org.xml.sax.DTDHandler org.xml.sax.ContentHandler
    LocatorImpl < org.xml.sax.Locator: setPublicId(String?) setSystemId(String?)
    NamespaceSupport: processName(String,String[],boolean)? getURI(String)? getPrefix(String)?
    ParserAdapter < org.xml.sax.XMLReader org.xml.sax.DocumentHandler
    XMLFilterImpl < org.xml.sax.XMLFilter org.xml.sax.EntityResolver org.xml.sax.DTDHandler
        org.xml.sax.ContentHandler: unparsedEntityDecl(String,String?,String?,String)
    XMLReaderAdapter < org.xml.sax.ContentHandler`,
};
