import type { ContractTable } from './notation';

export const JAVA_DESKTOP: ContractTable = {
  'java.applet': `
    Applet < java.awt.Container javax.accessibility.Accessible: getParameter(String)? getAppletInfo()?
        getParameterInfo()?
    Applet$AccessibleApplet < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    AppletContext: getApplet(String)? setStream(String,InputStream?) getStream(String)?
    AppletStub: getParameter(String)?`,
  'java.awt': `
    AWTError < java.lang.Throwable
    AWTEventMulticaster: remove(EventListener)? removeInternal(EventListener,EventListener)?
    AWTException < java.lang.Throwable
    AWTPermission < java.security.Permission
    BorderLayout < LayoutManager2: getLayoutComponent(Object)? getLayoutComponent(Container,Object)?
        getConstraints(Component)?
    Button < Component javax.accessibility.Accessible: getLabel()? setLabel(String?) setActionCommand(String?)
    Button$AccessibleAWTButton < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
        javax.accessibility.AccessibleValue
    Canvas < Component javax.accessibility.Accessible: getBufferStrategy()?
    Canvas$AccessibleAWTCanvas < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    CardLayout < LayoutManager2
    Checkbox < Component ItemSelectable javax.accessibility.Accessible: getLabel()? setLabel(String?)
        getCheckboxGroup()? setCheckboxGroup(CheckboxGroup?)
    Checkbox$AccessibleAWTCheckbox < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.AccessibleValue
    CheckboxGroup: getSelectedCheckbox()? getCurrent()? setSelectedCheckbox(Checkbox?)
    CheckboxMenuItem < MenuItem ItemSelectable
    CheckboxMenuItem$AccessibleAWTCheckboxMenuItem < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.AccessibleValue
    Choice < Component ItemSelectable javax.accessibility.Accessible
    Choice$AccessibleAWTChoice < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    Color < Paint: getColor(String)? getRGBComponents(float[]?) getRGBColorComponents(float[]?)
        getComponents(float[]?) getColorComponents(float[]?) getComponents(ColorSpace,float[]?)
        getColorComponents(ColorSpace,float[]?)
    Component: getName()? setName(String?) getParent()? getDropTarget()? getGraphicsConfiguration()?
        getMousePosition()? getForeground()? setForeground(Color?) getBackground()? setBackground(Color?)
        getFont()? setFont(Font?) getBounds(Rectangle?) getSize(Dimension?) getLocation(Point?)
        setPreferredSize(Dimension?) setMinimumSize(Dimension?) setMaximumSize(Dimension?) getGraphics()?
        setCursor(Cursor?) createImage(int,int)? createVolatileImage(int,int)?
        createVolatileImage(int,int,ImageCapabilities)? getComponentAt(int,int)? locate(int,int)?
        getComponentAt(Point)? getInputContext()? coalesceEvents(AWTEvent,AWTEvent)?
        getFocusCycleRootAncestor()? firePropertyChange(String,Object?,Object?) setMixingCutoutShape(Shape?)
    Component$AccessibleAWTComponent < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    Container < Component: add(String?,Component) add(Component,Object?) add(Component,Object?,int)
        addImpl(Component,Object?,int) getLayout()? setLayout(LayoutManager?) getMousePosition(boolean)?
        findComponentAt(int,int)? findComponentAt(Point)? setFocusTraversalKeys(int,Set?)
        getFocusTraversalPolicy()?
    Container$AccessibleAWTContainer < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    ContainerOrderFocusTraversalPolicy < FocusTraversalPolicy
    DefaultFocusTraversalPolicy < FocusTraversalPolicy
    DefaultKeyboardFocusManager < KeyboardFocusManager
    Dialog < Window: setModalityType(ModalityType?) getTitle()? setTitle(String?)
    Dialog$AccessibleAWTDialog < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    EventQueue: peekEvent(int)? getCurrentEvent()?
    FileDialog < Dialog: getFile()?
    FlowLayout < LayoutManager
    FocusTraversalPolicy: getComponentAfter(Container,Component)? getComponentBefore(Container,Component)?
        getFirstComponent(Container)? getLastComponent(Container)? getDefaultComponent(Container)?
        getInitialComponent(Window)?
    Font: getFont(String)?
    FontFormatException < java.lang.Throwable
    Frame < Window: setTitle(String?) getIconImage()? getMenuBar()? setMenuBar(MenuBar?)
        setMaximizedBounds(Rectangle?) getMaximizedBounds()? remove(MenuComponent?)
    Frame$AccessibleAWTFrame < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    GradientPaint < Paint
    Graphics: getClipBounds()? getClip()? setClip(Shape?) drawImage(Image?,int,int,ImageObserver)
        drawImage(Image?,int,int,int,int,ImageObserver) drawImage(Image?,int,int,Color,ImageObserver)
        drawImage(Image?,int,int,int,int,Color,ImageObserver)
        drawImage(Image?,int,int,int,int,int,int,int,int,ImageObserver)
        drawImage(Image?,int,int,int,int,int,int,int,int,Color,ImageObserver) getClipRect()?
    Graphics2D < Graphics: drawImage(Image?,AffineTransform,ImageObserver)
        drawImage(BufferedImage?,BufferedImageOp,int,int) drawRenderedImage(RenderedImage?,AffineTransform)
        drawRenderableImage(RenderableImage?,AffineTransform) setPaint(Paint?)
    GraphicsConfiguration: createCompatibleVolatileImage(int,int,ImageCapabilities?)
        createCompatibleVolatileImage(int,int,ImageCapabilities?,int) getColorModel(int)?
    GraphicsDevice: setFullScreenWindow(Window?) getFullScreenWindow()?
    GraphicsEnvironment: getAvailableFontFamilyNames(Locale?)
    GridBagLayout < LayoutManager2
    GridLayout < LayoutManager
    HeadlessException < java.lang.Throwable
    IllegalComponentStateException < java.lang.Throwable
    Image: getWidth(ImageObserver?) getHeight(ImageObserver?) getProperty(String,ImageObserver)?
        getCapabilities(GraphicsConfiguration?)
    ItemSelectable: getSelectedObjects()?
    JobAttributes: getFileName()? getPrinter()?
    KeyboardFocusManager: getFocusOwner()? getPermanentFocusOwner()? getFocusedWindow()? getActiveWindow()?
        getCurrentFocusCycleRoot()? getGlobalCurrentFocusCycleRoot()? getKeyEventDispatchers()?
        getKeyEventPostProcessors()?
    Label < Component javax.accessibility.Accessible: getText()? setText(String?)
    Label$AccessibleAWTLabel < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    LayoutManager: addLayoutComponent(String?,Component)
    LayoutManager2 < LayoutManager: addLayoutComponent(Component,Object?)
    LinearGradientPaint < Paint
    List < Component ItemSelectable javax.accessibility.Accessible: add(String?,int) getSelectedItem()?
    List$AccessibleAWTList < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    List$AccessibleAWTList$AccessibleAWTListChild < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.Accessible
    MediaTracker: getErrorsAny()? getErrorsID(int)?
    Menu < MenuItem: remove(MenuComponent?)
    Menu$AccessibleAWTMenu < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
        javax.accessibility.AccessibleValue
    MenuBar < MenuComponent javax.accessibility.Accessible: getShortcutMenuItem(MenuShortcut)?
    MenuBar$AccessibleAWTMenuBar < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    MenuComponent: getParent()? getFont()? getAccessibleContext()~
    MenuComponent$AccessibleAWTMenuComponent < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    MenuItem < MenuComponent javax.accessibility.Accessible: getLabel()? setLabel(String?) getShortcut()?
    MenuItem$AccessibleAWTMenuItem < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.AccessibleValue
    MouseInfo: getPointerInfo()?
    MultipleGradientPaint < Paint
    Paint: createContext(ColorModel?,Rectangle,Rectangle2D,AffineTransform,RenderingHints)
    Panel < Container javax.accessibility.Accessible
    Panel$AccessibleAWTPanel < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    Polygon < Shape
    PopupMenu < Menu
    PopupMenu$AccessibleAWTPopupMenu < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.AccessibleValue
    RadialGradientPaint < Paint
    Rectangle < Shape
    RenderingHints < java.util.Map
    ScrollPane < Container javax.accessibility.Accessible
    ScrollPane$AccessibleAWTScrollPane < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    Scrollbar < Component javax.accessibility.Accessible
    Scrollbar$AccessibleAWTScrollBar < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent javax.accessibility.AccessibleValue
    Shape: getPathIterator(AffineTransform?) getPathIterator(AffineTransform?,double)
    SplashScreen: getSplashScreen()?
    SystemColor < Color
    TextArea < Component javax.accessibility.Accessible
    TextArea$AccessibleAWTTextArea < TextComponent$AccessibleAWTTextComponent
    TextComponent < Component javax.accessibility.Accessible
    TextComponent$AccessibleAWTTextComponent < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent: getSelectedText()? getAtIndex(int,int)?
        getAfterIndex(int,int)? getBeforeIndex(int,int)?
    TextField < Component javax.accessibility.Accessible: setText(String?)
    TextField$AccessibleAWTTextField < TextComponent$AccessibleAWTTextComponent
    TexturePaint < Paint
    Toolkit: getPrintJob(Frame,String?,Properties?)?
        getPrintJob(Frame,String?,JobAttributes?,PageAttributes?)? getSystemSelection()?
        createDragGestureRecognizer(Class,DragSource,Component,int,DragGestureListener)?
        lazilyLoadDesktopProperty(String)? mapInputMethodHighlight(InputMethodHighlight)?
    TrayIcon: setPopupMenu(PopupMenu?) getPopupMenu()? setToolTip(String?) getToolTip()? getActionCommand()?
    Window < Container javax.accessibility.Accessible: setIconImages(List?) setIconImage(Image?)
        getWarningString()? getOwner()? setModalExclusionType(ModalExclusionType?) getFocusOwner()?
        getMostRecentFocusOwner()? setLocationRelativeTo(Component?) getBufferStrategy()? getShape()?
        setShape(Shape?)
    Window$AccessibleAWTWindow < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent`,
  'java.awt.color': `
    CMMException < java.lang.Throwable
    ICC_Profile: getData(int)?
    ICC_ProfileGray < ICC_Profile
    ICC_ProfileRGB < ICC_Profile
    ProfileDataException < java.lang.Throwable`,
  'java.awt.dnd': `
    DragGestureEvent: startDrag(Cursor?,Transferable) startDrag(Cursor?,Transferable,DragSourceListener)
        startDrag(Cursor?,Image,Point,Transferable,DragSourceListener)
    DragGestureRecognizer: setComponent(Component?)
    DragSource: startDrag(DragGestureEvent,Cursor?,Image?,Point,Transferable,DragSourceListener,FlavorMap?)
        startDrag(DragGestureEvent,Cursor?,Transferable,DragSourceListener,FlavorMap?)
        startDrag(DragGestureEvent,Cursor?,Image?,Point,Transferable,DragSourceListener)
        startDrag(DragGestureEvent,Cursor?,Transferable,DragSourceListener)
        createDragSourceContext(DragGestureEvent,Cursor?,Image?,Point,Transferable,DragSourceListener)
        createDragGestureRecognizer(Class,Component,int,DragGestureListener)?
        createDefaultDragGestureRecognizer(Component,int,DragGestureListener)?
    DragSourceContext: setCursor(Cursor?) getCursor()?
    DragSourceDragEvent < DragSourceEvent
    DragSourceDropEvent < DragSourceEvent
    DragSourceEvent: getLocation()?
    DropTarget: setFlavorMap(FlavorMap?)
    InvalidDnDOperationException < java.lang.Throwable
    MouseDragGestureRecognizer < DragGestureRecognizer`,
  'java.awt.event': `
    ActionEvent: getActionCommand()?
    ComponentEvent: getComponent()?
    ContainerEvent < ComponentEvent: getContainer()?
    FocusEvent < ComponentEvent: getOppositeComponent()?
    HierarchyEvent: getComponent()?
    InputEvent < ComponentEvent
    InputMethodEvent: getText()?
    InvocationEvent: getException()? getThrowable()?
    KeyEvent < ComponentEvent
    MouseEvent < ComponentEvent
    MouseWheelEvent < ComponentEvent
    PaintEvent < ComponentEvent
    WindowEvent < ComponentEvent: getOppositeWindow()?`,
  'java.awt.font': `
    GraphicAttribute: getOutline(AffineTransform?)
    ImageGraphicAttribute < GraphicAttribute
    LineBreakMeasurer: nextLayout(float,int,boolean)?
    MultipleMaster: deriveMMFont(float[])? deriveMMFont(float[],float,float,float,float)?
    ShapeGraphicAttribute < GraphicAttribute
    TextLayout: getNextRightHit(TextHitInfo)? getNextRightHit(int,CaretPolicy)? getNextRightHit(int)?
        getNextLeftHit(TextHitInfo)? getNextLeftHit(int,CaretPolicy)? getNextLeftHit(int)? getLayoutPath()?`,
  'java.awt.geom': `
    AffineTransform: transform(Point2D,Point2D?) inverseTransform(Point2D,Point2D?)
        deltaTransform(Point2D,Point2D?) createTransformedShape(Shape)?
    Arc2D < java.awt.Shape
    Arc2D$Double < java.awt.Shape
    Arc2D$Float < java.awt.Shape
    Area < java.awt.Shape
    CubicCurve2D < java.awt.Shape
    CubicCurve2D$Double < java.awt.Shape
    CubicCurve2D$Float < java.awt.Shape
    Ellipse2D < java.awt.Shape
    Ellipse2D$Double < java.awt.Shape
    Ellipse2D$Float < java.awt.Shape
    GeneralPath < Path2D
    IllegalPathStateException < java.lang.Throwable
    Line2D < java.awt.Shape
    Line2D$Double < java.awt.Shape
    Line2D$Float < java.awt.Shape
    NoninvertibleTransformException < java.lang.Throwable
    Path2D < java.awt.Shape: getCurrentPoint()?
    Path2D$Double < Path2D
    Path2D$Float < Path2D
    QuadCurve2D < java.awt.Shape
    QuadCurve2D$Double < java.awt.Shape
    QuadCurve2D$Float < java.awt.Shape
    Rectangle2D < java.awt.Shape
    Rectangle2D$Double < java.awt.Shape
    Rectangle2D$Float < java.awt.Shape
    RectangularShape < java.awt.Shape
    RoundRectangle2D < java.awt.Shape
    RoundRectangle2D$Double < java.awt.Shape
    RoundRectangle2D$Float < java.awt.Shape`,
  'java.awt.im': `
    InputContext: getLocale()? getInputMethodControlObject()?
    InputMethodHighlight: getStyle()?
    InputMethodRequests: getTextLocation(TextHitInfo?) getLocationOffset(int,int)?
        cancelLatestCommittedText(Attribute[])?`,
  'java.awt.im.spi': `
    InputMethod: getLocale()? notifyClientWindowChange(Rectangle?) getControlObject()?
    InputMethodContext < java.awt.im.InputMethodRequests:
        dispatchInputMethodEvent(int,AttributedCharacterIterator,int,TextHitInfo?,TextHitInfo?)
        createInputMethodWindow(String?,boolean) createInputMethodJFrame(String?,boolean)
    InputMethodDescriptor: getInputMethodDisplayName(Locale?,Locale) getInputMethodIcon(Locale?)?`,
  'java.awt.image': `
    AbstractMultiResolutionImage < java.awt.Image
    AffineTransformOp < BufferedImageOp RasterOp
    BandCombineOp < RasterOp
    BaseMultiResolutionImage < java.awt.Image
    BufferedImage < java.awt.Image WritableRenderedImage: getAlphaRaster()?
    BufferedImageFilter: setColorModel(ColorModel?)
    BufferedImageOp: createCompatibleDestImage(BufferedImage,ColorModel?) getRenderingHints()?
    ByteLookupTable < LookupTable: lookupPixel(byte[],byte[]?)
    ColorConvertOp < BufferedImageOp RasterOp: getICC_Profiles()?
    ColorModel: getAlphaRaster(WritableRaster)?
    ComponentColorModel < ColorModel: getDataElements(int,Object?) getComponents(int,int[]?,int)
        getComponents(Object,int[]?,int)
    ConvolveOp < BufferedImageOp RasterOp
    DirectColorModel < PackedColorModel
    ImagingOpException < java.lang.Throwable
    IndexColorModel < ColorModel: isCompatibleSampleModel(SampleModel?)
    LookupOp < BufferedImageOp RasterOp
    LookupTable: lookupPixel(int[],int[]?)
    MultiPixelPackedSampleModel: getDataElements(int,int,Object?,DataBuffer)
        getPixel(int,int,int[]?,DataBuffer)
    PackedColorModel < ColorModel: isCompatibleSampleModel(SampleModel?)
    PixelGrabber: getPixels()? getColorModel()?
    Raster: getParent()? createChild(int,int,int,int,int,int,int[]?) getDataElements(int,int,Object?)
        getDataElements(int,int,int,int,Object?)
    RasterFormatException < java.lang.Throwable
    RasterOp: getRenderingHints()?
    RenderedImage: getSources()? getPropertyNames()? getColorModel()? copyData(WritableRaster?)
    RescaleOp < BufferedImageOp RasterOp
    ShortLookupTable < LookupTable: lookupPixel(short[],short[]?)
    VolatileImage < java.awt.Image: validate(GraphicsConfiguration?)
    WritableRaster < Raster: getWritableParent()? createWritableChild(int,int,int,int,int,int,int[]?)
    WritableRenderedImage < RenderedImage: getWritableTileIndices()?`,
  'java.awt.image.renderable': `
    ContextualRenderedImageFactory < RenderedImageFactory
    RenderContext: getAreaOfInterest()?
    RenderableImage: getSources()?
    RenderableImageOp < RenderableImage
    RenderedImageFactory: create(ParameterBlock,RenderingHints)?`,
  'java.awt.print': `
    PrinterAbortException < java.lang.Throwable
    PrinterException < java.lang.Throwable
    PrinterIOException < java.lang.Throwable
    PrinterJob: getPrintService()? pageDialog(PrintRequestAttributeSet)?
        getPageFormat(PrintRequestAttributeSet?)`,
  'java.beans': `
    AppletInitializer: initialize(Applet,BeanContext?)
    BeanDescriptor < FeatureDescriptor: getBeanClass()? getCustomizerClass()?
    BeanInfo: getBeanDescriptor()? getEventSetDescriptors()? getPropertyDescriptors()? getMethodDescriptors()?
        getAdditionalBeanInfo()? getIcon(int)?
    Encoder: setExceptionListener(ExceptionListener?) getPersistenceDelegate(Class?) get(Object)?
    EventHandler < java.lang.reflect.InvocationHandler
    EventSetDescriptor < FeatureDescriptor: getGetListenerMethod()?
    Expression < Statement
    FeatureDescriptor: getValue(String)?
    IndexedPropertyChangeEvent < PropertyChangeEvent
    IndexedPropertyDescriptor < PropertyDescriptor: getIndexedReadMethod()? getIndexedWriteMethod()?
        getIndexedPropertyType()?
    IntrospectionException < java.lang.Throwable
    MethodDescriptor < FeatureDescriptor
    ParameterDescriptor < FeatureDescriptor
    PropertyChangeEvent: getPropertyName()? getNewValue()? getOldValue()?
    PropertyChangeSupport: addPropertyChangeListener(PropertyChangeListener?)
        removePropertyChangeListener(PropertyChangeListener?)
        addPropertyChangeListener(String?,PropertyChangeListener?)
        removePropertyChangeListener(String?,PropertyChangeListener?)
        firePropertyChange(String,Object?,Object?) fireIndexedPropertyChange(String,int,Object?,Object?)
        hasListeners(String?)
    PropertyDescriptor < FeatureDescriptor: getPropertyType()? getReadMethod()? setReadMethod(Method?)
        getWriteMethod()? setWriteMethod(Method?) setPropertyEditorClass(Class?) getPropertyEditorClass()?
        createPropertyEditor(Object?)?
    PropertyEditor: setValue(Object?) getValue()? getAsText()? setAsText(String~) getTags()?
        getCustomEditor()?
    PropertyEditorManager: findEditor(Class)?
    PropertyEditorSupport < PropertyEditor
    PropertyVetoException < java.lang.Throwable
    SimpleBeanInfo < BeanInfo: loadImage(String)?
    Statement: getTarget()? getMethodName()?
    VetoableChangeSupport: hasListeners(String?)
    XMLDecoder: setExceptionListener(ExceptionListener?)
    XMLEncoder < Encoder`,
  'java.beans.beancontext': `
    BeanContext < java.util.Collection: getResourceAsStream(String,BeanContextChild)?
    BeanContextServiceProvider: getService(BeanContextServices,Object,Class,Object?)
    BeanContextServiceProviderBeanInfo < java.beans.BeanInfo
    BeanContextServices < BeanContext:
        getService(BeanContextChild,Object,Class,Object,BeanContextServiceRevokedListener)?
    BeanContextServicesSupport < BeanContextSupport BeanContextServices
    BeanContextServicesSupport$BCSSProxyServiceProvider < BeanContextServiceProvider
    BeanContextSupport < BeanContext: setLocale(Locale?)`,
  'javax.accessibility': `
    Accessible: getAccessibleContext()?
    AccessibleComponent: getBackground()? getForeground()? getCursor()? getFont()? getFontMetrics(Font)?
        getLocationOnScreen()? getLocation()? getBounds()? getSize()? getAccessibleAt(Point)?
    AccessibleContext: getAccessibleName()? getAccessibleDescription()? getAccessibleParent()?
        getAccessibleAction()? getAccessibleComponent()? getAccessibleSelection()? getAccessibleText()?
        getAccessibleEditableText()? getAccessibleValue()? getAccessibleIcon()? getAccessibleRelationSet()?
        getAccessibleTable()?
    AccessibleExtendedComponent < AccessibleComponent: getToolTipText()? getTitledBorderText()?
        getAccessibleKeyBinding()?
    AccessibleExtendedText: getTextRange(int,int)? getTextSequenceAt(int,int)? getTextSequenceAfter(int,int)?
        getTextSequenceBefore(int,int)? getTextBounds(int,int)?
    AccessibleRelationSet: get(String)?
    AccessibleResourceBundle < java.util.ResourceBundle
    AccessibleStreamable: getStream(DataFlavor)?
    AccessibleValue: getMinimumAccessibleValue()? getMaximumAccessibleValue()?`,
  'javax.imageio': `
    IIOException < java.lang.Throwable
    IIOImage: getRenderedImage()? getRaster()? getThumbnails()? setThumbnails(List?) getMetadata()?
        setMetadata(IIOMetadata?)
    IIOParam: setSourceRegion(Rectangle?) getSourceRegion()? getSourceBands()? getDestinationType()?
        setController(IIOParamController?) getController()? getDefaultController()?
    ImageIO: getCacheDirectory()? createImageInputStream(Object)? createImageOutputStream(Object)?
        getImageWriter(ImageReader)? getImageReader(ImageWriter)? read(File)? read(InputStream)? read(URL)?
        read(ImageInputStream)?
    ImageReadParam < IIOParam: setDestination(BufferedImage?) getDestination()? getDestinationBands()?
    ImageReader: getOriginatingProvider()? setInput(Object?,boolean,boolean) setInput(Object?,boolean)
        setInput(Object?) getInput()? getAvailableLocales()? setLocale(Locale?) getLocale()?
        getStreamMetadata()? getStreamMetadata(String,Set)? getImageMetadata(int)?
        getImageMetadata(int,String,Set)? read(int,ImageReadParam?) readAll(int,ImageReadParam?)
        readAll(Iterator?) readRaster(int,ImageReadParam?) readAsRenderedImage(int,ImageReadParam?)
    ImageTranscoder: convertStreamMetadata(IIOMetadata,ImageWriteParam?)?
        convertImageMetadata(IIOMetadata,ImageTypeSpecifier,ImageWriteParam?)?
    ImageWriteParam < IIOParam: getLocale()? getPreferredTileSizes()? getCompressionTypes()?
        setCompressionType(String?) getCompressionType()? getCompressionQualityDescriptions()?
        getCompressionQualityValues()?
    ImageWriter < ImageTranscoder: getOriginatingProvider()? setOutput(Object?) getOutput()?
        getAvailableLocales()? setLocale(Locale?) getLocale()? getDefaultStreamMetadata(ImageWriteParam?)?
        getDefaultImageMetadata(ImageTypeSpecifier,ImageWriteParam?)
        getNumThumbnailsSupported(ImageTypeSpecifier?,ImageWriteParam?,IIOMetadata?,IIOMetadata?)
        getPreferredThumbnailSizes(ImageTypeSpecifier?,ImageWriteParam?,IIOMetadata?,IIOMetadata?)?
        write(IIOMetadata?,IIOImage,ImageWriteParam?) prepareWriteSequence(IIOMetadata?)
        writeToSequence(IIOImage,ImageWriteParam?) replaceStreamMetadata(IIOMetadata?)
        replaceImageMetadata(int,IIOMetadata?) writeInsert(int,IIOImage,ImageWriteParam?)
        prepareWriteEmpty(IIOMetadata?,ImageTypeSpecifier,int,int,IIOMetadata?,List?,ImageWriteParam?)
        prepareInsertEmpty(int,ImageTypeSpecifier,int,int,IIOMetadata?,List?,ImageWriteParam?)
        replacePixels(RenderedImage,ImageWriteParam?) replacePixels(Raster,ImageWriteParam?)`,
  'javax.imageio.metadata': `
    IIOInvalidTreeException < java.lang.Throwable
    IIOMetadata: getNativeMetadataFormatName()? getExtraMetadataFormatNames()? getMetadataFormatNames()?
        getMetadataFormat(String)? getStandardChromaNode()? getStandardCompressionNode()?
        getStandardDataNode()? getStandardDimensionNode()? getStandardDocumentNode()? getStandardTextNode()?
        getStandardTileNode()? getStandardTransparencyNode()? setController(IIOMetadataController?)
        getController()? getDefaultController()?
    IIOMetadataFormat: getElementDescription(String,Locale?) getChildNames(String)?
        getAttributeDefaultValue(String,String)? getAttributeDescription(String,String,Locale?)
    IIOMetadataFormatImpl < IIOMetadataFormat: addAttribute(String,String,int,boolean,String?)
        addAttribute(String,String,int,boolean,String?,List)
        addAttribute(String,String,int,boolean,String?,String,String,boolean,boolean)
        addObjectValue(String,Class,boolean,*?) addObjectValue(String,Class,boolean,*?,List)
        getElementDescription(String,Locale?)? getAttributeDescription(String,String,Locale?)?
    IIOMetadataNode < org.w3c.dom.Element org.w3c.dom.NodeList`,
  'javax.imageio.plugins.bmp': `
    BMPImageWriteParam < javax.imageio.ImageWriteParam`,
  'javax.imageio.plugins.jpeg': `
    JPEGImageReadParam < javax.imageio.ImageReadParam: getQTables()? getDCHuffmanTables()?
        getACHuffmanTables()?
    JPEGImageWriteParam < javax.imageio.ImageWriteParam: getQTables()? getDCHuffmanTables()?
        getACHuffmanTables()?`,
  'javax.imageio.plugins.tiff': `
    BaselineTIFFTagSet < TIFFTagSet
    ExifGPSTagSet < TIFFTagSet
    ExifInteroperabilityTagSet < TIFFTagSet
    ExifParentTIFFTagSet < TIFFTagSet
    ExifTIFFTagSet < TIFFTagSet
    FaxTIFFTagSet < TIFFTagSet
    GeoTIFFTagSet < TIFFTagSet
    TIFFDirectory: getParentTag()? getTag(int)? getTIFFField(int)?
    TIFFField: getDirectory()?
    TIFFImageReadParam < javax.imageio.ImageReadParam
    TIFFTag: getValueName(int)?
    TIFFTagSet: getTag(int)? getTag(String)?`,
  'javax.imageio.spi': `
    IIORegistry < ServiceRegistry
    ImageInputStreamSpi: createInputStreamInstance(Object,boolean,File?)
    ImageOutputStreamSpi: createOutputStreamInstance(Object,boolean,File?)
    ImageReaderSpi < ImageReaderWriterSpi: createReaderInstance(Object?) getImageWriterSpiNames()?
    ImageReaderWriterSpi: getFileSuffixes()? getMIMETypes()? getNativeStreamMetadataFormatName()?
        getExtraStreamMetadataFormatNames()? getNativeImageMetadataFormatName()?
        getExtraImageMetadataFormatNames()? getStreamMetadataFormat(String)? getImageMetadataFormat(String)?
    ImageWriterSpi < ImageReaderWriterSpi: createWriterInstance(Object?) getImageReaderSpiNames()?
    ServiceRegistry: getServiceProviderByClass(Class)?`,
  'javax.imageio.stream': `
    FileCacheImageInputStream < java.io.DataInput
    FileCacheImageOutputStream < java.io.DataInput
    FileImageInputStream < java.io.DataInput
    FileImageOutputStream < java.io.DataInput
    ImageInputStream < java.io.DataInput
    ImageInputStreamImpl < java.io.DataInput
    ImageOutputStream < java.io.DataInput
    ImageOutputStreamImpl < java.io.DataInput
    MemoryCacheImageInputStream < java.io.DataInput
    MemoryCacheImageOutputStream < java.io.DataInput`,
  'javax.print': `
    AttributeException: getUnsupportedAttributes()? getUnsupportedValues()?
    CancelablePrintJob < DocPrintJob
    Doc: getAttributes()? getReaderForText()? getStreamForBytes()?
    DocFlavor: getParameter(String)?
    DocFlavor$BYTE_ARRAY < DocFlavor
    DocFlavor$CHAR_ARRAY < DocFlavor
    DocFlavor$INPUT_STREAM < DocFlavor
    DocFlavor$READER < DocFlavor
    DocFlavor$SERVICE_FORMATTED < DocFlavor
    DocFlavor$STRING < DocFlavor
    DocFlavor$URL < DocFlavor
    DocPrintJob: addPrintJobAttributeListener(PrintJobAttributeListener,PrintJobAttributeSet?)
        print(Doc,PrintRequestAttributeSet?)
    MultiDoc: next()?
    MultiDocPrintJob < DocPrintJob: print(MultiDoc,PrintRequestAttributeSet?)
    MultiDocPrintService < PrintService
    PrintException < java.lang.Throwable
    PrintService: getAttribute(Class)? getDefaultAttributeValue(Class)?
        getSupportedAttributeValues(Class,DocFlavor?,AttributeSet?)?
        isAttributeValueSupported(Attribute,DocFlavor?,AttributeSet?)
        getUnsupportedAttributes(DocFlavor?,AttributeSet?)? getServiceUIFactory()?
    PrintServiceLookup: lookupDefaultPrintService()? getPrintServices(DocFlavor?,AttributeSet?)
        getMultiDocPrintServices(DocFlavor[]?,AttributeSet?) getDefaultPrintService()?
    ServiceUI:
        printDialog(GraphicsConfiguration,int,int,PrintService[],PrintService,DocFlavor,PrintRequestAttributeSet)?
    ServiceUIFactory: getUI(int,String)? getUIClassNamesForRole(int)?
    SimpleDoc < Doc
    StreamPrintService < PrintService`,
  'javax.print.attribute': `
    AttributeSet: get(Class)? remove(Class?) remove(Attribute?)
    DocAttributeSet < AttributeSet
    EnumSyntax: getStringTable()~ getEnumValueTable()~
    HashAttributeSet < AttributeSet
    HashDocAttributeSet < AttributeSet
    HashPrintJobAttributeSet < AttributeSet
    HashPrintRequestAttributeSet < AttributeSet
    HashPrintServiceAttributeSet < AttributeSet
    PrintJobAttributeSet < AttributeSet
    PrintRequestAttributeSet < AttributeSet
    PrintServiceAttributeSet < AttributeSet
    ResolutionSyntax: toString(int,String?)
    Size2DSyntax: toString(int,String?)
    UnmodifiableSetException < java.lang.Throwable`,
  'javax.print.attribute.standard': `
    Chromaticity < javax.print.attribute.EnumSyntax
    ColorSupported < javax.print.attribute.EnumSyntax
    Compression < javax.print.attribute.EnumSyntax
    DialogTypeSelection < javax.print.attribute.EnumSyntax
    Fidelity < javax.print.attribute.EnumSyntax
    Finishings < javax.print.attribute.EnumSyntax
    JobSheets < javax.print.attribute.EnumSyntax
    JobState < javax.print.attribute.EnumSyntax
    JobStateReason < javax.print.attribute.EnumSyntax
    JobStateReasons < java.util.Collection
    Media < javax.print.attribute.EnumSyntax
    MediaName < javax.print.attribute.EnumSyntax
    MediaSize < javax.print.attribute.Size2DSyntax: getMediaSizeName()? getMediaSizeForName(MediaSizeName)?
        findMedia(float,float,int)?
    MediaSizeName < javax.print.attribute.EnumSyntax
    MediaTray < javax.print.attribute.EnumSyntax
    MultipleDocumentHandling < javax.print.attribute.EnumSyntax
    OrientationRequested < javax.print.attribute.EnumSyntax
    OutputBin < javax.print.attribute.EnumSyntax
    PDLOverrideSupported < javax.print.attribute.EnumSyntax
    PresentationDirection < javax.print.attribute.EnumSyntax
    PrintQuality < javax.print.attribute.EnumSyntax
    PrinterIsAcceptingJobs < javax.print.attribute.EnumSyntax
    PrinterResolution < javax.print.attribute.ResolutionSyntax
    PrinterState < javax.print.attribute.EnumSyntax
    PrinterStateReason < javax.print.attribute.EnumSyntax
    PrinterStateReasons < java.util.Map
    ReferenceUriSchemesSupported < javax.print.attribute.EnumSyntax
    Severity < javax.print.attribute.EnumSyntax
    SheetCollate < javax.print.attribute.EnumSyntax
    Sides < javax.print.attribute.EnumSyntax`,
  'javax.sound.midi': `
    Instrument < SoundbankResource
    InvalidMidiDataException < java.lang.Throwable
    MidiDeviceTransmitter < Transmitter
    MidiFileFormat: getProperty(String)?
    MidiUnavailableException < java.lang.Throwable
    Sequencer: getSequence()? recordDisable(Track?)
        removeControllerEventListener(ControllerEventListener,int[]?)
    Soundbank: getInstrument(Patch)?
    SoundbankResource: getDataClass()?
    Synthesizer: getChannels()? getDefaultSoundbank()?
    Transmitter: getReceiver()?`,
  'javax.sound.sampled': `
    AudioFileFormat: getProperty(String)?
    AudioFormat: getProperty(String)?
    AudioPermission < java.security.Permission
    LineUnavailableException < java.lang.Throwable
    Mixer: unsynchronize(Line[]?)
    UnsupportedAudioFileException < java.lang.Throwable`,
  'javax.sound.sampled.spi': `
    MixerProvider: getMixer(Info?)`,
  'javax.swing': `
    AbstractAction < Action: getKeys()?
    AbstractButton < JComponent java.awt.ItemSelectable: setAction(Action?) getAction()?
        configurePropertiesFromAction(Action?)
    AbstractButton$AccessibleAbstractButton < JComponent$AccessibleJComponent
        javax.accessibility.AccessibleValue: getAtIndex(int,int)? getAfterIndex(int,int)?
        getBeforeIndex(int,int)?
    AbstractCellEditor < CellEditor
    AbstractSpinnerModel < SpinnerModel
    Action: getValue(String)? putValue(String,Object?) accept(Object?)
    ActionMap: getParent()? put(Object,Action?)
    BorderFactory: createSoftBevelBorder(int)?
    Box < JComponent javax.accessibility.Accessible
    Box$AccessibleBox < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    Box$Filler < JComponent javax.accessibility.Accessible
    Box$Filler$AccessibleBoxFiller < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    BoxLayout < java.awt.LayoutManager2
    ButtonModel < java.awt.ItemSelectable: getGroup()?
    CellEditor: getCellEditorValue()? isCellEditable(EventObject?) shouldSelectCell(EventObject?)
    CellRendererPane < java.awt.Container javax.accessibility.Accessible
    CellRendererPane$AccessibleCellRendererPane < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleComponent
    ComboBoxEditor: setItem(Object?) getItem()?
    ComboBoxModel: setSelectedItem(Object?) getSelectedItem()?
    ComponentInputMap < InputMap
    DebugGraphics < java.awt.Graphics
    DefaultButtonModel < ButtonModel
    DefaultCellEditor < javax.swing.table.TableCellEditor javax.swing.tree.TreeCellEditor
    DefaultComboBoxModel < ComboBoxModel
    DefaultFocusManager < java.awt.KeyboardFocusManager
    DefaultListCellRenderer < JLabel ListCellRenderer
    DefaultListCellRenderer$UIResource < JLabel ListCellRenderer
    DefaultRowSorter < RowSorter
    FocusManager < java.awt.KeyboardFocusManager
    GroupLayout < java.awt.LayoutManager2
    Icon: paintIcon(Component?,Graphics,int,int)
    ImageIcon < Icon javax.accessibility.Accessible: getImageObserver()?
    ImageIcon$AccessibleImageIcon < javax.accessibility.AccessibleContext
    InputMap: getParent()? put(KeyStroke,Object?)
    InternalFrameFocusTraversalPolicy < java.awt.FocusTraversalPolicy: getInitialComponent(JInternalFrame)?
    JApplet < java.applet.Applet: setTransferHandler(TransferHandler?)
    JApplet$AccessibleJApplet < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    JButton < AbstractButton javax.accessibility.Accessible
    JButton$AccessibleJButton < AbstractButton$AccessibleAbstractButton
    JCheckBox < AbstractButton javax.accessibility.Accessible
    JCheckBox$AccessibleJCheckBox < AbstractButton$AccessibleAbstractButton
    JCheckBoxMenuItem < AbstractButton javax.accessibility.Accessible
    JCheckBoxMenuItem$AccessibleJCheckBoxMenuItem < AbstractButton$AccessibleAbstractButton
    JColorChooser < JComponent javax.accessibility.Accessible: showDialog(Component,String,Color)?
        showDialog(Component,String,Color,boolean)?
    JColorChooser$AccessibleJColorChooser < JComponent$AccessibleJComponent
    JComboBox < JComponent java.awt.ItemSelectable javax.accessibility.Accessible: setSelectedItem(Object?)
        setAction(Action?) getAction()? configurePropertiesFromAction(Action?) getItemAt(int)?
    JComboBox$AccessibleJComboBox < JComponent$AccessibleJComponent
    JComponent < java.awt.Container: setComponentPopupMenu(JPopupMenu?) getComponentPopupMenu()?
        setNextFocusableComponent(Component?) getNextFocusableComponent()? setBorder(Border?) getBorder()?
        getInsets(Insets?) setInputVerifier(InputVerifier?) getInputVerifier()?
        registerKeyboardAction(ActionListener,String?,KeyStroke,int) getActionForKeyStroke(KeyStroke)?
        setToolTipText(String?) getToolTipText()? getToolTipText(MouseEvent)? getToolTipLocation(MouseEvent)?
        getPopupLocation(MouseEvent?)? setTransferHandler(TransferHandler?) getTransferHandler()?
        getClientProperty(Object)? fireVetoableChange(String,Object?,Object?) getTopLevelAncestor()?
        getRootPane()?
    JComponent$AccessibleJComponent < javax.accessibility.AccessibleContext
        javax.accessibility.AccessibleExtendedComponent: getBorderTitle(Border)?
    JDesktopPane < JLayeredPane: getSelectedFrame()? selectFrame(boolean)?
    JDesktopPane$AccessibleJDesktopPane < JComponent$AccessibleJComponent
    JDialog < java.awt.Dialog: setTransferHandler(TransferHandler?) getTransferHandler()?
    JDialog$AccessibleJDialog < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    JEditorPane < javax.swing.text.JTextComponent: getPage()? getContentType()? replaceSelection(String?)
        createEditorKitForContentType(String)? setText(String?) getText()?
    JEditorPane$AccessibleJEditorPane < javax.swing.text.JTextComponent$AccessibleJTextComponent
    JEditorPane$AccessibleJEditorPaneHTML < javax.swing.text.JTextComponent$AccessibleJTextComponent
    JEditorPane$JEditorPaneAccessibleHypertextSupport <
        javax.swing.text.JTextComponent$AccessibleJTextComponent: getLink(int)?
    JFileChooser < JComponent javax.accessibility.Accessible: setup(FileSystemView?) getSelectedFile()?
        setSelectedFile(File?) setSelectedFiles(File[]?) getCurrentDirectory()? setCurrentDirectory(File?)
        showOpenDialog(Component?) showSaveDialog(Component?) showDialog(Component?,String?)
        createDialog(Component?) setDialogTitle(String?) getDialogTitle()?
        setApproveButtonToolTipText(String?) getApproveButtonToolTipText()? setApproveButtonText(String?)
        getApproveButtonText()? addChoosableFileFilter(FileFilter?) removeChoosableFileFilter(FileFilter?)
        getAcceptAllFileFilter()? getAccessory()? setAccessory(JComponent?) setFileFilter(FileFilter?)
        getFileFilter()? setFileView(FileView?) getFileView()? getName(File?)? getDescription(File?)?
        getTypeDescription(File?)? getIcon(File?)? isTraversable(File?) accept(File?)
        setFileSystemView(FileSystemView?) getFileSystemView()?
    JFileChooser$AccessibleJFileChooser < JComponent$AccessibleJComponent
    JFormattedTextField < JTextField
    JFormattedTextField$AbstractFormatter: install(JFormattedTextField?) stringToValue(String)?
        valueToString(Object?) getDocumentFilter()~ getNavigationFilter()~
    JFrame < java.awt.Frame: setTransferHandler(TransferHandler?) getTransferHandler()? setJMenuBar(JMenuBar?)
        getJMenuBar()?
    JFrame$AccessibleJFrame < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    JInternalFrame < JComponent javax.accessibility.Accessible: getMenuBar()? getJMenuBar()? getDesktopPane()?
        getFocusOwner()? getWarningString()?
    JInternalFrame$AccessibleJInternalFrame < JComponent$AccessibleJComponent
        javax.accessibility.AccessibleValue: getCurrentAccessibleValue()?
    JInternalFrame$JDesktopIcon < JComponent javax.accessibility.Accessible: getDesktopPane()?
    JInternalFrame$JDesktopIcon$AccessibleJDesktopIcon < JComponent$AccessibleJComponent
        javax.accessibility.AccessibleValue: getCurrentAccessibleValue()?
    JLabel < JComponent javax.accessibility.Accessible: setText(String?) setIcon(Icon?) getLabelFor()?
        setLabelFor(Component?)
    JLabel$AccessibleJLabel < JComponent$AccessibleJComponent: getCharacterBounds(int)? getAtIndex(int,int)?
        getAfterIndex(int,int)? getBeforeIndex(int,int)?
    JLayer < JComponent javax.accessibility.Accessible: getView()? getGlassPane()?
    JLayeredPane < JComponent javax.accessibility.Accessible: getLayeredPaneAbove(Component)?
    JLayeredPane$AccessibleJLayeredPane < JComponent$AccessibleJComponent
    JList < JComponent javax.accessibility.Accessible: getDropLocation()? indexToLocation(int)?
        getCellBounds(int,int)? getSelectedValue()?
    JList$AccessibleJList < JComponent$AccessibleJComponent
    JList$AccessibleJList$AccessibleJListChild < javax.accessibility.AccessibleContext
        javax.accessibility.Accessible javax.accessibility.AccessibleComponent:
        getAccessibleActionDescription(int)?
    JMenu < AbstractButton javax.accessibility.Accessible: getItem(int)? getMenuComponent(int)?
    JMenu$AccessibleJMenu < AbstractButton$AccessibleAbstractButton
    JMenuBar < JComponent javax.accessibility.Accessible: getMenu(int)? getComponentAtIndex(int)?
    JMenuBar$AccessibleJMenuBar < JComponent$AccessibleJComponent
    JMenuItem < AbstractButton javax.accessibility.Accessible
    JMenuItem$AccessibleJMenuItem < AbstractButton$AccessibleAbstractButton
    JOptionPane < JComponent javax.accessibility.Accessible:
        showInputDialog(Component,Object,String,int,Icon,Object[],Object)? createDialog(Component?,String?)
        createDialog(String?) showInternalInputDialog(Component,Object,String,int,Icon,Object[],Object)?
        createInternalFrame(Component?,String?) getDesktopPaneForComponent(Component)? setUI(OptionPaneUI?)
        getUI()? setMessage(Object?) getMessage()? setIcon(Icon?) getIcon()? setValue(Object?) getValue()?
        setOptions(Object?[]?) getOptions()? setInitialValue(Object?) getInitialValue()?
        setSelectionValues(Object?[]?) getSelectionValues()? setInitialSelectionValue(Object?)
        getInitialSelectionValue()? setInputValue(Object?) getInputValue()?
    JOptionPane$AccessibleJOptionPane < JComponent$AccessibleJComponent
    JPanel < JComponent javax.accessibility.Accessible
    JPanel$AccessibleJPanel < JComponent$AccessibleJComponent
    JPasswordField < JTextField
    JPasswordField$AccessibleJPasswordField < javax.swing.text.JTextComponent$AccessibleJTextComponent:
        getAtIndex(int,int)? getAfterIndex(int,int)? getBeforeIndex(int,int)?
    JPopupMenu < JComponent javax.accessibility.Accessible
    JPopupMenu$AccessibleJPopupMenu < JComponent$AccessibleJComponent
    JPopupMenu$Separator < JComponent javax.accessibility.Accessible
    JProgressBar < JComponent javax.accessibility.Accessible
    JProgressBar$AccessibleJProgressBar < JComponent$AccessibleJComponent javax.accessibility.AccessibleValue
    JRadioButton < AbstractButton javax.accessibility.Accessible
    JRadioButton$AccessibleJRadioButton < AbstractButton$AccessibleAbstractButton
    JRadioButtonMenuItem < AbstractButton javax.accessibility.Accessible
    JRadioButtonMenuItem$AccessibleJRadioButtonMenuItem < AbstractButton$AccessibleAbstractButton
    JRootPane < JComponent javax.accessibility.Accessible: setJMenuBar(JMenuBar?) setMenuBar(JMenuBar?)
        getJMenuBar()? getMenuBar()? setDefaultButton(JButton?) getDefaultButton()?
    JRootPane$AccessibleJRootPane < JComponent$AccessibleJComponent
    JRootPane$RootLayout < java.awt.LayoutManager2
    JScrollBar < JComponent javax.accessibility.Accessible
    JScrollBar$AccessibleJScrollBar < JComponent$AccessibleJComponent javax.accessibility.AccessibleValue
    JScrollPane < JComponent javax.accessibility.Accessible: setViewport(JViewport?) setRowHeader(JViewport?)
        getCorner(String)?
    JScrollPane$AccessibleJScrollPane < JComponent$AccessibleJComponent
    JScrollPane$ScrollBar < JComponent javax.accessibility.Accessible
    JSeparator < JComponent javax.accessibility.Accessible
    JSeparator$AccessibleJSeparator < JComponent$AccessibleJComponent
    JSlider < JComponent javax.accessibility.Accessible: setLabelTable(Dictionary?)
    JSlider$AccessibleJSlider < JComponent$AccessibleJComponent javax.accessibility.AccessibleValue
    JSpinner < JComponent javax.accessibility.Accessible: getNextValue()? getPreviousValue()?
    JSpinner$AccessibleJSpinner < JComponent$AccessibleJComponent javax.accessibility.AccessibleValue
    JSpinner$DateEditor < JSpinner$DefaultEditor
    JSpinner$DefaultEditor < JComponent javax.accessibility.Accessible java.awt.LayoutManager: getSpinner()?
    JSpinner$ListEditor < JSpinner$DefaultEditor
    JSpinner$NumberEditor < JSpinner$DefaultEditor
    JSplitPane < JComponent javax.accessibility.Accessible
    JSplitPane$AccessibleJSplitPane < JComponent$AccessibleJComponent javax.accessibility.AccessibleValue
    JTabbedPane < JComponent javax.accessibility.Accessible: getSelectedComponent()? remove(Component?)
        getBoundsAt(int)?
    JTabbedPane$AccessibleJTabbedPane < JComponent$AccessibleJComponent
    JTable < JComponent javax.accessibility.Accessible: setTableHeader(JTableHeader?)
        setDefaultRenderer(Class,TableCellRenderer?) setDefaultEditor(Class,TableCellEditor?)
        getDropLocation()? setRowSorter(RowSorter?) addColumn(TableColumn?) getEditorComponent()?
        getSelectionModel()? getCellEditor()? print(PrintMode,MessageFormat?,MessageFormat?)
        print(PrintMode,MessageFormat?,MessageFormat?,boolean,PrintRequestAttributeSet?,boolean)
        print(PrintMode,MessageFormat?,MessageFormat?,boolean,PrintRequestAttributeSet?,boolean,PrintService?)
        getPrintable(PrintMode,MessageFormat?,MessageFormat?)
    JTable$AccessibleJTable < JComponent$AccessibleJComponent: getAccessibleColumnHeader()?
    JTable$AccessibleJTable$AccessibleJTableCell < javax.accessibility.AccessibleContext
        javax.accessibility.Accessible javax.accessibility.AccessibleComponent: getCurrentAccessibleContext()?
        getCurrentComponent()?
    JTextArea < javax.swing.text.JTextComponent
    JTextArea$AccessibleJTextArea < javax.swing.text.JTextComponent$AccessibleJTextComponent
    JTextField < javax.swing.text.JTextComponent: setAction(Action?) getAction()?
        configurePropertiesFromAction(Action?)
    JTextField$AccessibleJTextField < javax.swing.text.JTextComponent$AccessibleJTextComponent
    JTextPane < JEditorPane: addStyle(String?,Style?) setLogicalStyle(Style?) getCharacterAttributes()?
        getParagraphAttributes()?
    JToggleButton < AbstractButton javax.accessibility.Accessible
    JToggleButton$AccessibleJToggleButton < AbstractButton$AccessibleAbstractButton
    JToggleButton$ToggleButtonModel < ButtonModel
    JToolBar < JComponent javax.accessibility.Accessible: getComponentAtIndex(int)?
        createActionChangeListener(JButton)?
    JToolBar$AccessibleJToolBar < JComponent$AccessibleJComponent
    JToolBar$Separator < JComponent javax.accessibility.Accessible
    JToolTip < JComponent javax.accessibility.Accessible: setTipText(String?) setComponent(JComponent?)
    JToolTip$AccessibleJToolTip < JComponent$AccessibleJComponent
    JTree < JComponent javax.accessibility.Accessible: getCellEditor()? getDropLocation()?
        getLastSelectedPathComponent()? getSelectionPath()? getSelectionPaths()?
        getExpandedDescendants(TreePath)? getPathBounds(TreePath)? getPathForRow(int)?
        getClosestPathForLocation(int,int)? setSelectionModel(TreeSelectionModel?)
        getNextMatch(String,int,Bias)? removeDescendantToggledPaths(Enumeration?)
    JTree$AccessibleJTree < JComponent$AccessibleJComponent
    JTree$AccessibleJTree$AccessibleJTreeNode < javax.accessibility.AccessibleContext
        javax.accessibility.Accessible javax.accessibility.AccessibleComponent
    JTree$DynamicUtilTreeNode < javax.swing.tree.DefaultMutableTreeNode
    JTree$EmptySelectionModel < javax.swing.tree.DefaultTreeSelectionModel
    JViewport < JComponent javax.accessibility.Accessible: getView()?
    JViewport$AccessibleJViewport < JComponent$AccessibleJComponent
    JWindow < java.awt.Window: setTransferHandler(TransferHandler?)
    JWindow$AccessibleJWindow < javax.accessibility.AccessibleContext javax.accessibility.AccessibleComponent
    KeyStroke: getKeyStroke(String)?
    LayoutFocusTraversalPolicy < InternalFrameFocusTraversalPolicy
    LayoutStyle: getPreferredGap(JComponent,JComponent,ComponentPlacement,int,Container?)
        getContainerGap(JComponent,int,Container?)
    ListCellRenderer: getListCellRendererComponent(JList,*?,int,boolean,boolean)
    LookAndFeel: provideErrorFeedback(Component?) getDisabledIcon(JComponent?,Icon)?
        getDisabledSelectedIcon(JComponent?,Icon)?
    MenuSelectionManager: componentForPoint(Component,Point)?
    MutableComboBoxModel < ComboBoxModel
    OverlayLayout < java.awt.LayoutManager2
    Painter: paint(Graphics2D,*?,int,int)
    PopupFactory: getPopup(Component?,Component,int,int) getPopup(Component?,Component,int,int,boolean)
    ProgressMonitor < javax.accessibility.Accessible
    ProgressMonitor$AccessibleProgressMonitor < javax.accessibility.AccessibleContext
    RepaintManager: addDirtyRegion(JComponent?,int,int,int,int) addDirtyRegion(Window?,int,int,int,int)
        addDirtyRegion(Applet?,int,int,int,int) getVolatileOffscreenBuffer(Component,int,int)?
    RowFilter$Entry: getValue(int)?
    RowSorter: setSortKeys(List?) addRowSorterListener(RowSorterListener?)
        removeRowSorterListener(RowSorterListener?) fireRowSorterChanged(int[]?)
    ScrollPaneLayout < java.awt.LayoutManager: getCorner(String)?
    ScrollPaneLayout$UIResource < ScrollPaneLayout
    SortingFocusTraversalPolicy < InternalFrameFocusTraversalPolicy
    SpinnerDateModel < SpinnerModel: setStart(Comparable?)
    SpinnerListModel < SpinnerModel
    SpinnerModel: getNextValue()? getPreviousValue()?
    SpinnerNumberModel < SpinnerModel: setMinimum(Comparable?) setMaximum(Comparable?)
    SpringLayout < java.awt.LayoutManager2
    SpringLayout$Constraints: getConstraint(String)?
    SwingUtilities: getWindowAncestor(Component)? getAncestorOfClass(Class,Component)?
        getAncestorNamed(String,Component)? getDeepestComponentAt(Component,int,int)?
        windowForComponent(Component)? getAccessibleAt(Component,Point)? findFocusOwner(Component)?
        getRootPane(Component)? getUIInputMap(JComponent,int)? getUIActionMap(JComponent)?
        calculateInnerArea(JComponent,Rectangle)? getUnwrappedParent(Component)? getUnwrappedView(JViewport)?
    TransferHandler: getVisualRepresentation(Transferable)? createTransferable(JComponent)?
        exportDone(JComponent,Transferable?,int)
    UIDefaults < java.util.Dictionary java.util.Map: get(Object,Locale?)? put(Object,Object?)?
        putDefaults(Object?[]) getFont(Object)? getFont(Object,Locale?)? getColor(Object)?
        getColor(Object,Locale?)? getIcon(Object)? getIcon(Object,Locale?)? getBorder(Object)?
        getBorder(Object,Locale?)? getString(Object)? getString(Object,Locale?)? getInt(Object,Locale?)
        getInsets(Object)? getInsets(Object,Locale?)? getDimension(Object)? getDimension(Object,Locale?)?
        getUIClass(String,ClassLoader?)? getUIClass(String)?
    UIManager: getLookAndFeel()? get(Object)? get(Object,Locale)? put(Object,Object)?
        getAuxiliaryLookAndFeels()?
    UnsupportedLookAndFeelException < java.lang.Throwable
    ViewportLayout < java.awt.LayoutManager`,
  'javax.swing.border': `
    BevelBorder: getHighlightOuterColor()? getHighlightInnerColor()? getShadowInnerColor()?
        getShadowOuterColor()?
    EtchedBorder: getHighlightColor()? getShadowColor()?
    MatteBorder: getMatteColor()? getTileIcon()?
    SoftBevelBorder < BevelBorder
    StrokeBorder: getPaint()?`,
  'javax.swing.colorchooser': `
    AbstractColorChooserPanel < javax.swing.JComponent javax.accessibility.Accessible
    ColorSelectionModel: setSelectedColor(Color?)
    DefaultColorSelectionModel < ColorSelectionModel`,
  'javax.swing.event': `
    DocumentEvent: getChange(Element)?
    HyperlinkEvent: getSourceElement()? getInputEvent()?
    MenuDragMouseEvent < java.awt.event.ComponentEvent
    MenuKeyEvent < java.awt.event.ComponentEvent
    SwingPropertyChangeSupport < java.beans.PropertyChangeSupport`,
  'javax.swing.filechooser': `
    FileSystemView: getSystemTypeDescription(File)? getSystemIcon(File,int,int)? getParentDirectory(File)?
        getLinkLocation(File)?
    FileView: getDescription(File)? getTypeDescription(File)? getIcon(File)? isTraversable(File)?`,
  'javax.swing.plaf': `
    ActionMapUIResource < javax.swing.ActionMap
    BorderUIResource$BevelBorderUIResource < javax.swing.border.BevelBorder
    BorderUIResource$EtchedBorderUIResource < javax.swing.border.EtchedBorder
    BorderUIResource$MatteBorderUIResource < javax.swing.border.MatteBorder
    ButtonUI < ComponentUI
    ColorChooserUI < ComponentUI
    ColorUIResource < java.awt.Color
    ComboBoxUI < ComponentUI
    ComponentInputMapUIResource < javax.swing.InputMap
    ComponentUI: getPreferredSize(JComponent)? getMinimumSize(JComponent)? getMaximumSize(JComponent)?
    DesktopIconUI < ComponentUI
    DesktopPaneUI < ComponentUI
    FileChooserUI < ComponentUI
    FontUIResource < java.awt.Font
    IconUIResource < javax.swing.Icon
    InputMapUIResource < javax.swing.InputMap
    InternalFrameUI < ComponentUI
    LabelUI < ComponentUI
    LayerUI < ComponentUI
    ListUI < ComponentUI: indexToLocation(JList,int)? getCellBounds(JList,int,int)?
    MenuBarUI < ComponentUI
    MenuItemUI < ComponentUI
    OptionPaneUI < ComponentUI
    PanelUI < ComponentUI
    PopupMenuUI < ComponentUI
    ProgressBarUI < ComponentUI
    RootPaneUI < ComponentUI
    ScrollBarUI < ComponentUI
    ScrollPaneUI < ComponentUI
    SeparatorUI < ComponentUI
    SliderUI < ComponentUI
    SpinnerUI < ComponentUI
    SplitPaneUI < ComponentUI
    TabbedPaneUI < ComponentUI
    TableHeaderUI < ComponentUI
    TableUI < ComponentUI
    TextUI < ComponentUI
    ToolBarUI < ComponentUI
    ToolTipUI < ComponentUI
    TreeUI < ComponentUI: getPathBounds(JTree,TreePath)? getPathForRow(JTree,int)?
        getClosestPathForLocation(JTree,int,int)?
    ViewportUI < ComponentUI`,
  'javax.swing.plaf.basic': `
    BasicArrowButton < javax.swing.AbstractButton javax.accessibility.Accessible
    BasicButtonUI < javax.swing.plaf.ComponentUI
    BasicCheckBoxMenuItemUI < BasicMenuItemUI
    BasicCheckBoxUI < javax.swing.plaf.ComponentUI
    BasicColorChooserUI < javax.swing.plaf.ComponentUI
    BasicComboBoxEditor < javax.swing.ComboBoxEditor
    BasicComboBoxEditor$UIResource < javax.swing.ComboBoxEditor
    BasicComboBoxRenderer < javax.swing.JLabel javax.swing.ListCellRenderer
    BasicComboBoxRenderer$UIResource < javax.swing.JLabel javax.swing.ListCellRenderer
    BasicComboBoxUI < javax.swing.plaf.ComponentUI: createKeyListener()? createFocusListener()?
        createListDataListener()? createItemListener()? createPropertyChangeListener()?
    BasicComboBoxUI$ComboBoxLayoutManager < java.awt.LayoutManager
    BasicComboPopup < javax.swing.JComponent javax.accessibility.Accessible ComboPopup: createMouseListener()?
        createMouseMotionListener()? createKeyListener()? createListSelectionListener()?
        createListDataListener()? createListMouseListener()? createListMouseMotionListener()?
        createPropertyChangeListener()? createItemListener()?
    BasicDesktopIconUI < javax.swing.plaf.ComponentUI
    BasicDesktopPaneUI < javax.swing.plaf.ComponentUI
    BasicDesktopPaneUI$CloseAction < javax.swing.AbstractAction
    BasicDesktopPaneUI$MaximizeAction < javax.swing.AbstractAction
    BasicDesktopPaneUI$MinimizeAction < javax.swing.AbstractAction
    BasicDesktopPaneUI$NavigateAction < javax.swing.AbstractAction
    BasicDesktopPaneUI$OpenAction < javax.swing.AbstractAction
    BasicEditorPaneUI < BasicTextUI
    BasicFileChooserUI < javax.swing.plaf.ComponentUI
    BasicFileChooserUI$ApproveSelectionAction < javax.swing.AbstractAction
    BasicFileChooserUI$BasicFileView < javax.swing.filechooser.FileView
    BasicFileChooserUI$CancelSelectionAction < javax.swing.AbstractAction
    BasicFileChooserUI$ChangeToParentDirectoryAction < javax.swing.AbstractAction
    BasicFileChooserUI$GoHomeAction < javax.swing.AbstractAction
    BasicFileChooserUI$NewFolderAction < javax.swing.AbstractAction
    BasicFileChooserUI$UpdateAction < javax.swing.AbstractAction
    BasicFormattedTextFieldUI < BasicTextUI
    BasicInternalFrameTitlePane < javax.swing.JComponent
    BasicInternalFrameTitlePane$CloseAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$IconifyAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$MaximizeAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$MoveAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$RestoreAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$SizeAction < javax.swing.AbstractAction
    BasicInternalFrameTitlePane$SystemMenuBar < javax.swing.JMenuBar
    BasicInternalFrameTitlePane$TitlePaneLayout < java.awt.LayoutManager
    BasicInternalFrameUI < javax.swing.plaf.ComponentUI
    BasicInternalFrameUI$InternalFrameLayout < java.awt.LayoutManager
    BasicLabelUI < javax.swing.plaf.ComponentUI
    BasicListUI < javax.swing.plaf.ListUI
    BasicLookAndFeel < javax.swing.LookAndFeel: createAudioAction(Object)? playSound(Action?)
    BasicMenuBarUI < javax.swing.plaf.ComponentUI
    BasicMenuItemUI < javax.swing.plaf.ComponentUI: createPropertyChangeListener(JComponent)?
        doClick(MenuSelectionManager?)
    BasicMenuUI < BasicMenuItemUI
    BasicOptionPaneUI < javax.swing.plaf.ComponentUI
    BasicOptionPaneUI$ButtonAreaLayout < java.awt.LayoutManager
    BasicPanelUI < javax.swing.plaf.ComponentUI
    BasicPasswordFieldUI < BasicTextUI
    BasicPopupMenuSeparatorUI < javax.swing.plaf.ComponentUI
    BasicPopupMenuUI < javax.swing.plaf.ComponentUI
    BasicProgressBarUI < javax.swing.plaf.ComponentUI: getBox(Rectangle?)?
    BasicRadioButtonMenuItemUI < BasicMenuItemUI
    BasicRadioButtonUI < javax.swing.plaf.ComponentUI
    BasicRootPaneUI < javax.swing.plaf.ComponentUI
    BasicScrollBarUI < javax.swing.plaf.ComponentUI java.awt.LayoutManager
    BasicScrollPaneUI < javax.swing.plaf.ComponentUI
    BasicSeparatorUI < javax.swing.plaf.ComponentUI
    BasicSliderUI < javax.swing.plaf.ComponentUI: getHighestValue()? getLowestValue()?
    BasicSliderUI$ActionScroller < javax.swing.AbstractAction
    BasicSpinnerUI < javax.swing.plaf.ComponentUI: createPreviousButton()? createNextButton()?
    BasicSplitPaneDivider < java.awt.Container: getBorder()?
    BasicSplitPaneDivider$DividerLayout < java.awt.LayoutManager
    BasicSplitPaneUI < javax.swing.plaf.ComponentUI
    BasicSplitPaneUI$BasicHorizontalLayoutManager < java.awt.LayoutManager2
    BasicSplitPaneUI$BasicVerticalLayoutManager < java.awt.LayoutManager2
    BasicTabbedPaneUI < javax.swing.plaf.ComponentUI: getTextViewForTab(int)?
    BasicTabbedPaneUI$TabbedPaneLayout < java.awt.LayoutManager
    BasicTableHeaderUI < javax.swing.plaf.ComponentUI
    BasicTableUI < javax.swing.plaf.ComponentUI
    BasicTextAreaUI < BasicTextUI
    BasicTextFieldUI < BasicTextUI
    BasicTextPaneUI < BasicTextUI
    BasicTextUI < javax.swing.plaf.ComponentUI: modelToView(JTextComponent,int)?
        modelToView(JTextComponent,int,Bias)? create(Element)? create(Element,int,int)?
    BasicTextUI$BasicCaret < java.awt.Shape javax.swing.text.Caret
    BasicToggleButtonUI < javax.swing.plaf.ComponentUI
    BasicToolBarSeparatorUI < javax.swing.plaf.ComponentUI
    BasicToolBarUI < javax.swing.plaf.ComponentUI
    BasicToolBarUI$DragWindow < java.awt.Window
    BasicToolTipUI < javax.swing.plaf.ComponentUI
    BasicTreeUI < javax.swing.plaf.TreeUI: getCellEditor()?
    BasicTreeUI$ComponentHandler: getScrollPane()?
    BasicTreeUI$NodeDimensionsHandler < javax.swing.tree.AbstractLayoutCache$NodeDimensions
    BasicTreeUI$TreeCancelEditingAction < javax.swing.AbstractAction
    BasicTreeUI$TreeHomeAction < javax.swing.AbstractAction
    BasicTreeUI$TreeIncrementAction < javax.swing.AbstractAction
    BasicTreeUI$TreePageAction < javax.swing.AbstractAction
    BasicTreeUI$TreeToggleAction < javax.swing.AbstractAction
    BasicTreeUI$TreeTraverseAction < javax.swing.AbstractAction
    BasicViewportUI < javax.swing.plaf.ComponentUI
    ComboPopup: getMouseListener()? getMouseMotionListener()? getKeyListener()?
    DefaultMenuLayout < java.awt.LayoutManager2`,
  'javax.swing.plaf.metal': `
    MetalButtonUI < javax.swing.plaf.ComponentUI
    MetalCheckBoxIcon < javax.swing.Icon
    MetalCheckBoxUI < javax.swing.plaf.ComponentUI
    MetalComboBoxButton < javax.swing.AbstractButton javax.accessibility.Accessible
    MetalComboBoxEditor < javax.swing.ComboBoxEditor
    MetalComboBoxEditor$UIResource < javax.swing.ComboBoxEditor
    MetalComboBoxIcon < javax.swing.Icon
    MetalComboBoxUI < javax.swing.plaf.basic.BasicComboBoxUI
    MetalComboBoxUI$MetalComboBoxLayoutManager < java.awt.LayoutManager
    MetalComboBoxUI$MetalComboPopup < javax.swing.plaf.basic.BasicComboPopup
    MetalDesktopIconUI < javax.swing.plaf.ComponentUI
    MetalFileChooserUI < javax.swing.plaf.ComponentUI
    MetalFileChooserUI$DirectoryComboBoxAction < javax.swing.AbstractAction
    MetalFileChooserUI$DirectoryComboBoxModel < javax.swing.ComboBoxModel
    MetalFileChooserUI$FileRenderer < javax.swing.JLabel javax.swing.ListCellRenderer
    MetalFileChooserUI$FilterComboBoxModel < javax.swing.ComboBoxModel
    MetalFileChooserUI$FilterComboBoxRenderer < javax.swing.JLabel javax.swing.ListCellRenderer
    MetalIconFactory: getMenuItemCheckIcon()?
    MetalIconFactory$FileIcon16 < javax.swing.Icon
    MetalIconFactory$FolderIcon16 < javax.swing.Icon
    MetalIconFactory$PaletteCloseIcon < javax.swing.Icon
    MetalIconFactory$TreeControlIcon < javax.swing.Icon
    MetalIconFactory$TreeFolderIcon < javax.swing.Icon
    MetalIconFactory$TreeLeafIcon < javax.swing.Icon
    MetalInternalFrameTitlePane < javax.swing.JComponent
    MetalInternalFrameUI < javax.swing.plaf.ComponentUI
    MetalLabelUI < javax.swing.plaf.ComponentUI
    MetalLookAndFeel < javax.swing.plaf.basic.BasicLookAndFeel
    MetalMenuBarUI < javax.swing.plaf.ComponentUI
    MetalPopupMenuSeparatorUI < javax.swing.plaf.ComponentUI
    MetalProgressBarUI < javax.swing.plaf.basic.BasicProgressBarUI
    MetalRadioButtonUI < javax.swing.plaf.ComponentUI
    MetalRootPaneUI < javax.swing.plaf.ComponentUI
    MetalScrollBarUI < javax.swing.plaf.ComponentUI java.awt.LayoutManager
    MetalScrollButton < javax.swing.AbstractButton javax.accessibility.Accessible
    MetalScrollPaneUI < javax.swing.plaf.ComponentUI
    MetalSeparatorUI < javax.swing.plaf.ComponentUI
    MetalSliderUI < javax.swing.plaf.basic.BasicSliderUI
    MetalSplitPaneUI < javax.swing.plaf.ComponentUI
    MetalTabbedPaneUI < javax.swing.plaf.basic.BasicTabbedPaneUI
    MetalTabbedPaneUI$TabbedPaneLayout < java.awt.LayoutManager
    MetalTextFieldUI < javax.swing.plaf.basic.BasicTextUI
    MetalToggleButtonUI < javax.swing.plaf.ComponentUI
    MetalToolBarUI < javax.swing.plaf.ComponentUI: createContainerListener()? createRolloverListener()?
    MetalToolTipUI < javax.swing.plaf.ComponentUI
    MetalTreeUI < javax.swing.plaf.basic.BasicTreeUI`,
  'javax.swing.plaf.multi': `
    MultiButtonUI < javax.swing.plaf.ComponentUI
    MultiColorChooserUI < javax.swing.plaf.ComponentUI
    MultiComboBoxUI < javax.swing.plaf.ComponentUI
    MultiDesktopIconUI < javax.swing.plaf.ComponentUI
    MultiDesktopPaneUI < javax.swing.plaf.ComponentUI
    MultiFileChooserUI < javax.swing.plaf.ComponentUI
    MultiInternalFrameUI < javax.swing.plaf.ComponentUI
    MultiLabelUI < javax.swing.plaf.ComponentUI
    MultiListUI < javax.swing.plaf.ListUI
    MultiLookAndFeel < javax.swing.LookAndFeel: createUIs(ComponentUI,Vector,JComponent)? uisToArray(Vector)?
    MultiMenuBarUI < javax.swing.plaf.ComponentUI
    MultiMenuItemUI < javax.swing.plaf.ComponentUI
    MultiOptionPaneUI < javax.swing.plaf.ComponentUI
    MultiPanelUI < javax.swing.plaf.ComponentUI
    MultiPopupMenuUI < javax.swing.plaf.ComponentUI
    MultiProgressBarUI < javax.swing.plaf.ComponentUI
    MultiRootPaneUI < javax.swing.plaf.ComponentUI
    MultiScrollBarUI < javax.swing.plaf.ComponentUI
    MultiScrollPaneUI < javax.swing.plaf.ComponentUI
    MultiSeparatorUI < javax.swing.plaf.ComponentUI
    MultiSliderUI < javax.swing.plaf.ComponentUI
    MultiSpinnerUI < javax.swing.plaf.ComponentUI
    MultiSplitPaneUI < javax.swing.plaf.ComponentUI
    MultiTabbedPaneUI < javax.swing.plaf.ComponentUI
    MultiTableHeaderUI < javax.swing.plaf.ComponentUI
    MultiTableUI < javax.swing.plaf.ComponentUI
    MultiTextUI < javax.swing.plaf.ComponentUI
    MultiToolBarUI < javax.swing.plaf.ComponentUI
    MultiToolTipUI < javax.swing.plaf.ComponentUI
    MultiTreeUI < javax.swing.plaf.TreeUI
    MultiViewportUI < javax.swing.plaf.ComponentUI`,
  'javax.swing.plaf.nimbus': `
    AbstractRegionPainter < javax.swing.Painter: doPaint(Graphics2D,JComponent?,int,int,Object[])
    NimbusLookAndFeel < javax.swing.plaf.basic.BasicLookAndFeel
    NimbusStyle < javax.swing.plaf.synth.SynthStyle: getBackgroundPainter(SynthContext)?
        getForegroundPainter(SynthContext)? getBorderPainter(SynthContext)?`,
  'javax.swing.plaf.synth': `
    SynthButtonUI < javax.swing.plaf.ComponentUI
    SynthCheckBoxMenuItemUI < javax.swing.plaf.basic.BasicMenuItemUI
    SynthCheckBoxUI < javax.swing.plaf.ComponentUI
    SynthColorChooserUI < javax.swing.plaf.ComponentUI
    SynthComboBoxUI < javax.swing.plaf.basic.BasicComboBoxUI
    SynthDesktopIconUI < javax.swing.plaf.ComponentUI
    SynthDesktopPaneUI < javax.swing.plaf.ComponentUI
    SynthEditorPaneUI < javax.swing.plaf.basic.BasicTextUI
    SynthFormattedTextFieldUI < javax.swing.plaf.basic.BasicTextUI
    SynthGraphicsUtils: drawLine(SynthContext,Object?,Graphics,int,int,int,int)
        drawLine(SynthContext,Object?,Graphics,int,int,int,int,Object)
    SynthIcon < javax.swing.Icon: paintIcon(SynthContext?,Graphics,int,int,int,int)
        getIconWidth(SynthContext?) getIconHeight(SynthContext?)
    SynthInternalFrameUI < javax.swing.plaf.ComponentUI
    SynthLabelUI < javax.swing.plaf.ComponentUI
    SynthListUI < javax.swing.plaf.ListUI
    SynthLookAndFeel < javax.swing.plaf.basic.BasicLookAndFeel
    SynthMenuBarUI < javax.swing.plaf.ComponentUI
    SynthMenuItemUI < javax.swing.plaf.basic.BasicMenuItemUI
    SynthMenuUI < javax.swing.plaf.basic.BasicMenuItemUI
    SynthOptionPaneUI < javax.swing.plaf.ComponentUI
    SynthPanelUI < javax.swing.plaf.ComponentUI
    SynthPasswordFieldUI < javax.swing.plaf.basic.BasicTextUI
    SynthPopupMenuUI < javax.swing.plaf.ComponentUI
    SynthProgressBarUI < javax.swing.plaf.basic.BasicProgressBarUI
    SynthRadioButtonMenuItemUI < javax.swing.plaf.basic.BasicMenuItemUI
    SynthRadioButtonUI < javax.swing.plaf.ComponentUI
    SynthRootPaneUI < javax.swing.plaf.ComponentUI
    SynthScrollBarUI < javax.swing.plaf.ComponentUI java.awt.LayoutManager
    SynthScrollPaneUI < javax.swing.plaf.ComponentUI
    SynthSeparatorUI < javax.swing.plaf.ComponentUI
    SynthSliderUI < javax.swing.plaf.basic.BasicSliderUI
    SynthSpinnerUI < javax.swing.plaf.basic.BasicSpinnerUI
    SynthSplitPaneUI < javax.swing.plaf.ComponentUI
    SynthStyle: getPainter(SynthContext)? getIcon(SynthContext,Object)?
    SynthTabbedPaneUI < javax.swing.plaf.basic.BasicTabbedPaneUI
    SynthTableHeaderUI < javax.swing.plaf.ComponentUI
    SynthTableUI < javax.swing.plaf.ComponentUI
    SynthTextAreaUI < javax.swing.plaf.basic.BasicTextUI
    SynthTextFieldUI < javax.swing.plaf.basic.BasicTextUI
    SynthTextPaneUI < javax.swing.plaf.basic.BasicTextUI
    SynthToggleButtonUI < javax.swing.plaf.ComponentUI
    SynthToolBarUI < javax.swing.plaf.ComponentUI
    SynthToolTipUI < javax.swing.plaf.ComponentUI
    SynthTreeUI < javax.swing.plaf.basic.BasicTreeUI
    SynthViewportUI < javax.swing.plaf.ComponentUI`,
  'javax.swing.table': `
    AbstractTableModel < TableModel
    DefaultTableCellRenderer < javax.swing.JLabel TableCellRenderer: setValue(Object?)
    DefaultTableCellRenderer$UIResource < DefaultTableCellRenderer
    DefaultTableColumnModel: getSelectionModel()?
    DefaultTableModel < TableModel: newRowsAdded(TableModelEvent?) setColumnIdentifiers(Vector?)
        setColumnIdentifiers(Object?[]?) convertToVector(Object[])? convertToVector(Object[][])?
    JTableHeader < javax.swing.JComponent javax.accessibility.Accessible: getDraggedColumn()?
        getResizingColumn()? setDraggedColumn(TableColumn?) setResizingColumn(TableColumn?)
    JTableHeader$AccessibleJTableHeader < javax.swing.JComponent$AccessibleJComponent
    JTableHeader$AccessibleJTableHeader$AccessibleJTableHeaderEntry < javax.accessibility.AccessibleContext
        javax.accessibility.Accessible javax.accessibility.AccessibleComponent
    TableCellEditor < javax.swing.CellEditor: getTableCellEditorComponent(JTable?,Object?,boolean,int,int)
    TableCellRenderer: getTableCellRendererComponent(JTable?,Object?,boolean,boolean,int,int)
    TableColumn: setHeaderValue(Object?)
    TableModel: getValueAt(int,int)? setValueAt(Object?,int,int)
    TableRowSorter < javax.swing.RowSorter: setModel(*?)`,
  'javax.swing.text': `
    AbstractDocument < Document: getProperty(Object)? replace(int,int,String?,AttributeSet?)
        getCurrentWriter()?
    AbstractDocument$AbstractElement < Element AttributeSet: getResolveParent()?
        setResolveParent(AttributeSet?) getName()?
    AbstractDocument$BranchElement < AbstractDocument$AbstractElement: positionToElement(int)?
        getElement(int)?
    AbstractDocument$Content: insertString(int,String)? remove(int,int)?
    AbstractDocument$DefaultDocumentEvent < javax.swing.undo.CompoundEdit javax.swing.event.DocumentEvent
    AbstractDocument$LeafElement < AbstractDocument$AbstractElement
    AsyncBoxView < View
    AttributeSet: getAttribute(Object)?
    BadLocationException < java.lang.Throwable
    BoxView < CompositeView: calculateMajorAxisRequirements(int,SizeRequirements?)
        calculateMinorAxisRequirements(int,SizeRequirements?) baselineRequirements(int,SizeRequirements?)
    Caret: setMagicCaretPosition(Point?)
    ChangedCharSetException < java.lang.Throwable
    ComponentView < View
    CompositeView < View: getViewAtPosition(int,Rectangle)?
    DateFormatter < javax.swing.JFormattedTextField$AbstractFormatter
    DefaultCaret < java.awt.Shape Caret
    DefaultEditorKit < EditorKit
    DefaultEditorKit$BeepAction < javax.swing.AbstractAction
    DefaultEditorKit$CopyAction < javax.swing.AbstractAction
    DefaultEditorKit$CutAction < javax.swing.AbstractAction
    DefaultEditorKit$DefaultKeyTypedAction < javax.swing.AbstractAction
    DefaultEditorKit$InsertBreakAction < javax.swing.AbstractAction
    DefaultEditorKit$InsertContentAction < javax.swing.AbstractAction
    DefaultEditorKit$InsertTabAction < javax.swing.AbstractAction
    DefaultEditorKit$PasteAction < javax.swing.AbstractAction
    DefaultFormatter < javax.swing.JFormattedTextField$AbstractFormatter
    DefaultFormatterFactory: setNullFormatter(AbstractFormatter?)
    DefaultStyledDocument < AbstractDocument StyledDocument: setLogicalStyle(int,Style?) getLogicalStyle(int)?
    DefaultStyledDocument$SectionElement < AbstractDocument$BranchElement
    DefaultTextUI < javax.swing.plaf.basic.BasicTextUI
    Document: insertString(int,String?,AttributeSet?)
    DocumentFilter: insertString(FilterBypass,int,String,AttributeSet?)
        replace(FilterBypass,int,int,String?,AttributeSet?)
    DocumentFilter$FilterBypass: insertString(int,String,AttributeSet?) replace(int,int,String?,AttributeSet?)
    EditorKit: clone()?
    Element: getParentElement()?
    ElementIterator: current()? next()? previous()?
    FieldView < View
    FlowView < BoxView
    FlowView$FlowStrategy: insertUpdate(FlowView,DocumentEvent,Rectangle?)
    GapContent < AbstractDocument$Content: getPositionsInRange(Vector?,int,int)
    GlyphView < View: getGlyphPainter()? getFont()?
    IconView < View
    InternationalFormatter < javax.swing.JFormattedTextField$AbstractFormatter
    JTextComponent < javax.swing.JComponent javax.accessibility.Accessible: getDropLocation()?
        modelToView(int)? modelToView2D(int)? getSelectedText()? print(MessageFormat?,MessageFormat?)
        print(MessageFormat?,MessageFormat?,boolean,PrintService?,PrintRequestAttributeSet?,boolean)
        getPrintable(MessageFormat?,MessageFormat?)
    JTextComponent$AccessibleJTextComponent < javax.swing.JComponent$AccessibleJComponent
        javax.accessibility.AccessibleExtendedText: getSelectedText()?
    Keymap: getAction(KeyStroke)?
    LabelView < GlyphView: setBackground(Color?)
    MaskFormatter < javax.swing.JFormattedTextField$AbstractFormatter
    MutableAttributeSet < AttributeSet
    NumberFormatter < javax.swing.JFormattedTextField$AbstractFormatter
    ParagraphView < BoxView
    PasswordView < View
    PlainDocument < AbstractDocument
    PlainView < View
    SimpleAttributeSet < AttributeSet
    StringContent < AbstractDocument$Content
    Style < AttributeSet: getName()?
    StyleConstants: getComponent(AttributeSet)? getIcon(AttributeSet)?
    StyleConstants$CharacterConstants < StyleConstants
    StyleConstants$ColorConstants < StyleConstants
    StyleConstants$FontConstants < StyleConstants
    StyleConstants$ParagraphConstants < StyleConstants
    StyleContext: addStyle(String?,Style?)
    StyleContext$NamedStyle < Style: setName(String?) setResolveParent(AttributeSet?)
    StyleContext$SmallAttributeSet < AttributeSet
    StyledDocument < Document: addStyle(String?,Style?)
    StyledEditorKit < EditorKit
    StyledEditorKit$AlignmentAction < javax.swing.AbstractAction
    StyledEditorKit$BoldAction < javax.swing.AbstractAction
    StyledEditorKit$FontFamilyAction < javax.swing.AbstractAction
    StyledEditorKit$FontSizeAction < javax.swing.AbstractAction
    StyledEditorKit$ForegroundAction < javax.swing.AbstractAction
    StyledEditorKit$ItalicAction < javax.swing.AbstractAction
    StyledEditorKit$StyledTextAction < javax.swing.AbstractAction
    StyledEditorKit$UnderlineAction < javax.swing.AbstractAction
    TabSet: getTabAfter(float)?
    TableView < BoxView
    TableView$TableCell < BoxView
    TableView$TableRow < BoxView
    TextAction < javax.swing.AbstractAction
    View: getParent()? setParent(View?) getView(int)? replace(int,int,View[]?) getChildAllocation(int,Shape)?
        getDocument()? getContainer()? getViewFactory()?
        forwardUpdate(ElementChange?,DocumentEvent,Shape,ViewFactory)
        updateLayout(ElementChange?,DocumentEvent,Shape)
    WrappedPlainView < BoxView
    ZoneView < BoxView`,
  'javax.swing.text.html': `
    BlockView < javax.swing.text.BoxView
    CSS: getAttribute(String)?
    CSS$Attribute: getDefaultValue()?
    FormSubmitEvent < javax.swing.event.HyperlinkEvent
    FormView < javax.swing.text.View
    HTML: getTag(String)? getAttributeKey(String)?
    HTMLDocument < javax.swing.text.DefaultStyledDocument: setInnerHTML(Element,String?)
        setOuterHTML(Element,String?) insertAfterStart(Element,String?) insertBeforeEnd(Element,String?)
        insertBeforeStart(Element,String?) insertAfterEnd(Element,String?) getElement(String)?
        getElement(Element,Object,Object)?
    HTMLDocument$BlockElement < javax.swing.text.AbstractDocument$BranchElement
    HTMLDocument$Iterator: getAttributes()?
    HTMLDocument$RunElement < javax.swing.text.AbstractDocument$AbstractElement
    HTMLEditorKit < javax.swing.text.EditorKit javax.accessibility.Accessible
    HTMLEditorKit$HTMLTextAction < javax.swing.AbstractAction
    HTMLEditorKit$InsertHTMLTextAction < javax.swing.AbstractAction
    HTMLFrameHyperlinkEvent < javax.swing.event.HyperlinkEvent
    ImageView < javax.swing.text.View: getImageURL()?
    InlineView < javax.swing.text.LabelView
    ListView < javax.swing.text.BoxView
    ObjectView < javax.swing.text.View
    ParagraphView < javax.swing.text.BoxView
    StyleSheet < javax.swing.text.StyleContext: loadRules(Reader,URL?) getStyleSheets()?
        stringToColor(String)?`,
  'javax.swing.text.rtf': `
    RTFEditorKit < javax.swing.text.EditorKit`,
  'javax.swing.tree': `
    AbstractLayoutCache: getPreferredWidth(Rectangle?) getPathForRow(int)? getPathClosestTo(int,int)?
        getVisiblePathsFrom(TreePath)? getRowsForPaths(TreePath[])?
        getNodeDimensions(Object,int,int,boolean,Rectangle)?
    AbstractLayoutCache$NodeDimensions: getNodeDimensions(Object,int,int,boolean,Rectangle?)?
    DefaultMutableTreeNode: getParent()? isNodeAncestor(TreeNode?) isNodeDescendant(DefaultMutableTreeNode?)
        getSharedAncestor(DefaultMutableTreeNode?)? isNodeRelated(DefaultMutableTreeNode?) getNextNode()?
        getPreviousNode()? isNodeChild(TreeNode?) getChildAfter(TreeNode)? getChildBefore(TreeNode)?
        isNodeSibling(TreeNode?) getNextSibling()? getPreviousSibling()? getNextLeaf()? getPreviousLeaf()?
    DefaultTreeCellEditor < TreeCellEditor: canEditImmediately(EventObject?)
    DefaultTreeCellEditor$DefaultTextField < javax.swing.JTextField
    DefaultTreeCellEditor$EditorContainer < java.awt.Container
    DefaultTreeCellRenderer < javax.swing.JLabel TreeCellRenderer: getDefaultOpenIcon()?
        getDefaultClosedIcon()? getDefaultLeafIcon()? setOpenIcon(Icon?) getOpenIcon()? setClosedIcon(Icon?)
        getClosedIcon()? setLeafIcon(Icon?) getLeafIcon()? setTextSelectionColor(Color?)
        getTextSelectionColor()? setTextNonSelectionColor(Color?) getTextNonSelectionColor()?
        setBackgroundSelectionColor(Color?) getBackgroundSelectionColor()?
        setBackgroundNonSelectionColor(Color?) getBackgroundNonSelectionColor()?
        setBorderSelectionColor(Color?) getBorderSelectionColor()?
        getTreeCellRendererComponent(JTree,Object?,boolean,boolean,boolean,int,boolean)
    DefaultTreeModel < TreeModel: setRoot(TreeNode?) fireTreeNodesChanged(Object,Object?[]?,int[],Object[])
        fireTreeStructureChanged(Object,Object?[]?,int[],Object[])
    DefaultTreeSelectionModel < TreeSelectionModel: canPathsBeAdded(TreePath[]?)
    ExpandVetoException < java.lang.Throwable
    FixedHeightLayoutCache < AbstractLayoutCache
    TreeCellEditor < javax.swing.CellEditor:
        getTreeCellEditorComponent(JTree?,Object~,boolean,boolean,boolean,int)
    TreeCellRenderer: getTreeCellRendererComponent(JTree,Object~,boolean,boolean,boolean,int,boolean)
    TreeModel: getRoot()? getIndexOfChild(Object,Object?)
    TreeSelectionModel: setSelectionPath(TreePath?) setSelectionPaths(TreePath[]?) addSelectionPath(TreePath?)
        addSelectionPaths(TreePath[]?) removeSelectionPath(TreePath?) removeSelectionPaths(TreePath[]?)
        getSelectionPaths()? getSelectionRows()?
    VariableHeightLayoutCache < AbstractLayoutCache: getBounds(TreePath,Rectangle)?`,
  'javax.swing.undo': `
    CannotRedoException < java.lang.Throwable
    CannotUndoException < java.lang.Throwable
    CompoundEdit: lastEdit()?
    UndoManager < CompoundEdit: editToBeUndone()? editToBeRedone()?`,
};
