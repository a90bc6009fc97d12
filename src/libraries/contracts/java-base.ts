import type { ContractTable } from './notation';

export const JAVA_BASE: ContractTable = {
  'java.io': `
    BufferedReader: readLine()?
    BufferedWriter < java.lang.Appendable
    CharArrayWriter < java.lang.Appendable
    CharConversionException < java.lang.Throwable
    Console: readLine(String,Object[])? readLine(Locale,String,Object[])? readLine()?
        readPassword(String,Object[])? readPassword(Locale,String,Object[])? readPassword()?
    DataInput: readLine()?
    DataInputStream < DataInput
    EOFException < java.lang.Throwable
    File: getParent()? getParentFile()? list()? list(FilenameFilter?)? listFiles()?
        listFiles(FilenameFilter?)? listFiles(FileFilter?)?
    FileNotFoundException < java.lang.Throwable
    FilePermission < java.security.Permission
    FileReader < InputStreamReader
    FileWriter < OutputStreamWriter
    FilterWriter < java.lang.Appendable
    IOError < java.lang.Throwable
    IOException < java.lang.Throwable
    InputStreamReader: getEncoding()?
    InterruptedIOException < java.lang.Throwable
    InvalidClassException < java.lang.Throwable
    InvalidObjectException < java.lang.Throwable
    LineNumberReader < BufferedReader
    NotActiveException < java.lang.Throwable
    NotSerializableException < java.lang.Throwable
    ObjectInput < DataInput: readObject()~
    ObjectInputFilter$Config: getSerialFilter()? createFilter(String)?
    ObjectInputFilter$FilterInfo: serialClass()?
    ObjectInputStream < ObjectInput: readObjectOverride()? readUnshared()? resolveObject(Object~)~
        getObjectInputFilter()?
    ObjectInputStream$GetField: get(String,Object?)~
    ObjectOutput: writeObject(Object?)
    ObjectOutputStream < ObjectOutput: writeObjectOverride(Object?) writeUnshared(Object?)
        replaceObject(Object)~
    ObjectOutputStream$PutField: put(String,Object?)
    ObjectStreamClass: lookup(Class)? forClass()? getField(String)?
    ObjectStreamException < java.lang.Throwable
    ObjectStreamField: getTypeString()?
    OptionalDataException < java.lang.Throwable
    OutputStreamWriter < java.lang.Appendable: getEncoding()?
    PipedWriter < java.lang.Appendable
    PrintStream < java.lang.Appendable: print(String?) print(Object?) println(String?) println(Object?)
        printf(String,Object?[]) printf(Locale?,String,Object?[]) format(String,Object?[])
        format(Locale?,String,Object?[])
    PrintWriter < java.lang.Appendable: print(String?) print(Object?) println(String?) println(Object?)
        printf(String,Object?[]) printf(Locale?,String,Object?[]) format(String,Object?[])
        format(Locale?,String,Object?[])
    RandomAccessFile < DataInput
    SerializablePermission < java.security.Permission
    StreamCorruptedException < java.lang.Throwable
    StringWriter < java.lang.Appendable
    SyncFailedException < java.lang.Throwable
    UTFDataFormatException < java.lang.Throwable
    UncheckedIOException < java.lang.Throwable
    UnsupportedEncodingException < java.lang.Throwable
    WriteAbortedException < java.lang.Throwable
    Writer < java.lang.Appendable`,
  'java.lang': `
    AbstractMethodError < Throwable
    Appendable: append(CharSequence?) append(CharSequence?,int,int)
    ArithmeticException < Throwable
    ArrayIndexOutOfBoundsException < Throwable
    ArrayStoreException < Throwable
    AssertionError < Throwable
    BootstrapMethodError < Throwable
    Character: getName(int)?
    Character$UnicodeBlock: of(char)? of(int)?
    Class < java.lang.reflect.AnnotatedElement java.lang.invoke.TypeDescriptor$OfField:
        forName(Module,String)? forPrimitiveName(String)? getClassLoader()? getSuperclass()?
        getGenericSuperclass()? getPackage()? getComponentType()? getSigners()? getEnclosingMethod()?
        getEnclosingConstructor()? getDeclaringClass()? getEnclosingClass()? getCanonicalName()?
        getRecordComponents()? getResourceAsStream(String)? getResource(String)? getEnumConstants()?
        getPermittedSubclasses()?
    ClassCastException < Throwable
    ClassCircularityError < Throwable
    ClassFormatError < Throwable
    ClassLoader: getName()? findClass(String?,String)? findLoadedClass(String)? findResource(String?,String)?
        getResource(String)? findResource(String)? getSystemResource(String)? getResourceAsStream(String)?
        getSystemResourceAsStream(String)? getParent()?
        definePackage(String,String?,String?,String?,String?,String?,String?,URL?) getDefinedPackage(String)?
        getPackage(String)? findLibrary(String)? setPackageAssertionStatus(String?,boolean)
    ClassNotFoundException < Throwable
    CloneNotSupportedException < Throwable
    EnumConstantNotPresentException < Throwable
    Error < Throwable
    Exception < Throwable
    ExceptionInInitializerError < Throwable: getException()?
    IO: readln()? readln(String)?
    IllegalAccessError < Throwable
    IllegalAccessException < Throwable
    IllegalArgumentException < Throwable
    IllegalCallerException < Throwable
    IllegalMonitorStateException < Throwable
    IllegalStateException < Throwable
    IllegalThreadStateException < Throwable
    IncompatibleClassChangeError < Throwable
    IndexOutOfBoundsException < Throwable
    InheritableThreadLocal < ThreadLocal: childValue(*~)~
    InstantiationError < Throwable
    InstantiationException < Throwable
    Integer: getInteger(String)?
    InternalError < Throwable
    InterruptedException < Throwable
    LayerInstantiationException < Throwable
    LinkageError < Throwable
    Long: getLong(String)?
    MatchException < Throwable
    Module < java.lang.reflect.AnnotatedElement: getName()? getClassLoader()? getDescriptor()? getLayer()?
        getResourceAsStream(String)?
    ModuleLayer: findLoader(String)?
    NegativeArraySizeException < Throwable
    NoClassDefFoundError < Throwable
    NoSuchFieldError < Throwable
    NoSuchFieldException < Throwable
    NoSuchMethodError < Throwable
    NoSuchMethodException < Throwable
    NullPointerException < Throwable
    NumberFormatException < Throwable
    OutOfMemoryError < Throwable
    Package < java.lang.reflect.AnnotatedElement: getSpecificationTitle()? getSpecificationVersion()?
        getSpecificationVendor()? getImplementationTitle()? getImplementationVersion()?
        getImplementationVendor()? getPackage(String)?
    ProcessBuilder: directory()?
    ProcessBuilder$Redirect: file()?
    ReflectiveOperationException < Throwable
    RuntimeException < Throwable
    RuntimePermission < java.security.Permission
    ScopedValue$CallableOp: call()~
    SecurityException < Throwable
    StackOverflowError < Throwable
    StackTraceElement: getFileName()? getModuleName()? getModuleVersion()? getClassLoaderName()?
    StackWalker$StackFrame: getFileName()?
    StringBuffer < Appendable
    StringBuilder < Appendable
    StringIndexOutOfBoundsException < Throwable
    System: console()? inheritedChannel()? getSecurityManager()? getProperty(String)?
        setProperty(String,String)? clearProperty(String)? getenv(String)?
    System$Logger: log(Level,String?) log(Level,String?,Throwable?) log(Level,Supplier,Throwable?)
        log(Level,String?,Object?[]?) log(Level,ResourceBundle?,String?,Throwable?)
        log(Level,ResourceBundle?,String?,Object?[]?)
    System$LoggerFinder: getLocalizedLogger(String,ResourceBundle?,Module)
    Thread: getThreadGroup()? getContextClassLoader()? setContextClassLoader(ClassLoader?)
        getDefaultUncaughtExceptionHandler()? getUncaughtExceptionHandler()?
        setUncaughtExceptionHandler(UncaughtExceptionHandler?)
    ThreadDeath < Throwable
    ThreadGroup: getName()? getParent()? enumerate(Thread?[]) enumerate(Thread?[],boolean)
        enumerate(ThreadGroup?[]) enumerate(ThreadGroup?[],boolean)
    ThreadLocal: initialValue()~ get()~
    Throwable: getMessage()? getLocalizedMessage()? getCause()? initCause(Throwable?)
    TypeNotPresentException < Throwable
    UnknownError < Throwable
    UnsatisfiedLinkError < Throwable
    UnsupportedClassVersionError < Throwable
    UnsupportedOperationException < Throwable
    VerifyError < Throwable
    VirtualMachineError < Throwable
    WrongThreadException < Throwable`,
  'java.lang.annotation': `
    AnnotationFormatError < java.lang.Throwable
    AnnotationTypeMismatchException < java.lang.Throwable: element()? foundType()?
    IncompleteAnnotationException < java.lang.Throwable`,
  'java.lang.classfile': `
    ClassHierarchyResolver: getClassInfo(ClassDesc)? ofResourceParsing(Function)?
    ClassReader: readEntryOrNull(int)? readEntryOrNull(int,Class)?`,
  'java.lang.classfile.constantpool': `
    ConstantPoolException < java.lang.Throwable`,
  'java.lang.constant': `
    ClassDesc < java.lang.invoke.TypeDescriptor$OfField`,
  'java.lang.invoke': `
    LambdaConversionException < java.lang.Throwable
    MethodHandles: classData(Lookup,String,Class)? classDataAt(Lookup,String,Class,int)?
    MethodHandles$Lookup: previousLookupClass()?
    StringConcatException < java.lang.Throwable
    TypeDescriptor$OfField: componentType()?
    WrongMethodTypeException < java.lang.Throwable`,
  'java.lang.module': `
    FindException < java.lang.Throwable
    InvalidModuleDescriptorException < java.lang.Throwable
    ResolutionException < java.lang.Throwable`,
  'java.lang.ref': `
    PhantomReference < Reference
    Reference: get()?
    ReferenceQueue: poll()? remove(long)?
    SoftReference < Reference
    WeakReference < Reference`,
  'java.lang.reflect': `
    AccessibleObject < AnnotatedElement
    AnnotatedArrayType < AnnotatedType
    AnnotatedElement: getAnnotation(Class)? getDeclaredAnnotation(Class)?
    AnnotatedParameterizedType < AnnotatedType
    AnnotatedType < AnnotatedElement: getAnnotatedOwnerType()?
    AnnotatedTypeVariable < AnnotatedType
    AnnotatedWildcardType < AnnotatedType
    Array: get(Object,int)?
    ClassFileFormatVersion: runtimeVersion()?
    Constructor < Executable
    Executable < AnnotatedElement: getAnnotatedReceiverType()?
    Field < AnnotatedElement: get(Object)?
    GenericDeclaration < AnnotatedElement
    GenericSignatureFormatError < java.lang.Throwable
    InaccessibleObjectException < java.lang.Throwable
    InvocationHandler: invoke(Object,Method,Object?[]?)?
    InvocationTargetException < java.lang.Throwable: getTargetException()?
    MalformedParameterizedTypeException < java.lang.Throwable
    MalformedParametersException < java.lang.Throwable
    Method < Executable: invoke(Object,Object[])? getDefaultValue()?
    Parameter < AnnotatedElement
    ParameterizedType: getOwnerType()?
    RecordComponent < AnnotatedElement: getGenericSignature()?
    ReflectPermission < java.security.Permission
    TypeVariable < AnnotatedElement
    UndeclaredThrowableException < java.lang.Throwable`,
  'java.net': `
    Authenticator: getDefault()? requestPasswordAuthentication(InetAddress,int,String,String,String)?
        requestPasswordAuthentication(String,InetAddress,int,String,String,String)?
        requestPasswordAuthentication(String,InetAddress,int,String,String,String,URL,RequestorType)?
        requestPasswordAuthentication(Authenticator,String,InetAddress,int,String,String,String,URL,RequestorType)?
        requestPasswordAuthenticationInstance(String,InetAddress?,int,String,String,String,URL,RequestorType)?
        getRequestingHost()? getRequestingSite()? getPasswordAuthentication()? getRequestingURL()?
    BindException < java.lang.Throwable
    ConnectException < java.lang.Throwable
    ContentHandler: getContent(URLConnection,Class[])?
    CookieHandler: getDefault()?
    CookieManager < CookieHandler: setCookiePolicy(CookiePolicy?)
    CookieStore: add(URI?,HttpCookie) remove(URI?,HttpCookie)
    DatagramPacket: getAddress()?
    DatagramSocket: bind(SocketAddress?) getInetAddress()? getRemoteSocketAddress()? getLocalSocketAddress()?
        getLocalAddress()? getChannel()? setOption(SocketOption,*?) joinGroup(SocketAddress,NetworkInterface?)
        leaveGroup(SocketAddress,NetworkInterface?)
    DatagramSocketImpl: setOption(SocketOption,*?)
    HttpCookie: getComment()? getCommentURL()? getPortlist()? getDomain()? getPath()?
    HttpRetryException < java.lang.Throwable
    HttpURLConnection < URLConnection: getResponseMessage()? getErrorStream()?
    Inet6Address: getScopedInterface()?
    InetSocketAddress: getAddress()?
    InterfaceAddress: getBroadcast()?
    JarURLConnection < URLConnection: getEntryName()? getManifest()? getJarEntry()? getAttributes()?
        getCertificates()?
    MalformedURLException < java.lang.Throwable
    MulticastSocket < DatagramSocket
    NetPermission < java.security.Permission
    NetworkInterface: getParent()? getDisplayName()? getByName(String)? getByIndex(int)?
        getByInetAddress(InetAddress)? getHardwareAddress()?
    NoRouteToHostException < java.lang.Throwable
    PortUnreachableException < java.lang.Throwable
    ProtocolException < java.lang.Throwable
    Proxy: address()?
    ResponseCache: get(URI,String,Map)? put(URI,URLConnection)?
    SecureCacheResponse: getLocalCertificateChain()? getLocalPrincipal()?
    ServerSocket: bind(SocketAddress?) bind(SocketAddress?,int) getInetAddress()? getLocalSocketAddress()?
        getChannel()? setOption(SocketOption,*?)
    Socket: bind(SocketAddress?) getInetAddress()? getRemoteSocketAddress()? getLocalSocketAddress()?
        getChannel()? setOption(SocketOption,*?)
    SocketException < java.lang.Throwable
    SocketImpl: setOption(SocketOption,*?)
    SocketPermission < java.security.Permission
    SocketTimeoutException < java.lang.Throwable
    URI: getScheme()? getRawAuthority()? getAuthority()? getRawUserInfo()? getUserInfo()? getHost()?
        getRawPath()? getPath()? getRawQuery()? getQuery()? getRawFragment()? getFragment()?
    URISyntaxException < java.lang.Throwable
    URL: getQuery()? getUserInfo()? getAuthority()? getRef()? getContent(Class[])?
    URLClassLoader < java.lang.ClassLoader: addURL(URL?) definePackage(String,Manifest,URL?)
    URLConnection: getContentType()? getContentEncoding()? getHeaderField(String)? getHeaderFieldKey(int)?
        getHeaderField(int)? getPermission()? getRequestProperty(String)?
        guessContentTypeFromStream(InputStream)?
    URLPermission < java.security.Permission
    URLStreamHandlerFactory: createURLStreamHandler(String)?
    UnknownHostException < java.lang.Throwable
    UnknownServiceException < java.lang.Throwable`,
  'java.net.spi': `
    InetAddressResolverProvider: name()?
    URLStreamHandlerProvider < java.net.URLStreamHandlerFactory`,
  'java.nio': `
    BufferOverflowException < java.lang.Throwable
    BufferUnderflowException < java.lang.Throwable
    CharBuffer < java.lang.Appendable
    InvalidMarkException < java.lang.Throwable
    ReadOnlyBufferException < java.lang.Throwable`,
  'java.nio.channels': `
    AcceptPendingException < java.lang.Throwable
    AlreadyBoundException < java.lang.Throwable
    AlreadyConnectedException < java.lang.Throwable
    AsynchronousByteChannel: read(ByteBuffer,*?,CompletionHandler) write(ByteBuffer,*?,CompletionHandler)
    AsynchronousCloseException < java.lang.Throwable
    AsynchronousFileChannel: lock(long,long,boolean,*?,CompletionHandler) tryLock(long,long,boolean)?
        tryLock()? read(ByteBuffer,long,*?,CompletionHandler) write(ByteBuffer,long,*?,CompletionHandler)
    AsynchronousServerSocketChannel < NetworkChannel: bind(SocketAddress?,int) accept(*?,CompletionHandler)
    AsynchronousSocketChannel < AsynchronousByteChannel NetworkChannel: getRemoteAddress()?
        connect(SocketAddress,*?,CompletionHandler) read(ByteBuffer,long,TimeUnit,*?,CompletionHandler)
        read(ByteBuffer[],int,int,long,TimeUnit,*?,CompletionHandler)
        write(ByteBuffer,long,TimeUnit,*?,CompletionHandler)
        write(ByteBuffer[],int,int,long,TimeUnit,*?,CompletionHandler)
    CancelledKeyException < java.lang.Throwable
    ClosedByInterruptException < java.lang.Throwable
    ClosedChannelException < java.lang.Throwable
    ClosedSelectorException < java.lang.Throwable
    CompletionHandler: completed(*,*~) failed(Throwable,*~)
    ConnectionPendingException < java.lang.Throwable
    DatagramChannel < SelectableChannel NetworkChannel: getRemoteAddress()? receive(ByteBuffer)?
    FileChannel: tryLock(long,long,boolean)? tryLock()?
    FileLock: channel()?
    FileLockInterruptionException < java.lang.Throwable
    IllegalBlockingModeException < java.lang.Throwable
    IllegalChannelGroupException < java.lang.Throwable
    IllegalSelectorException < java.lang.Throwable
    InterruptedByTimeoutException < java.lang.Throwable
    MembershipKey: sourceAddress()?
    MulticastChannel < NetworkChannel
    NetworkChannel: bind(SocketAddress?) getLocalAddress()? setOption(SocketOption,*?)
    NoConnectionPendingException < java.lang.Throwable
    NonReadableChannelException < java.lang.Throwable
    NonWritableChannelException < java.lang.Throwable
    NotYetBoundException < java.lang.Throwable
    NotYetConnectedException < java.lang.Throwable
    OverlappingFileLockException < java.lang.Throwable
    Pipe$SinkChannel < SelectableChannel
    Pipe$SourceChannel < SelectableChannel
    ReadPendingException < java.lang.Throwable
    SelectableChannel: keyFor(Selector)? register(Selector,int,Object?)
    SelectionKey: attach(Object)? attachment()?
    ServerSocketChannel < SelectableChannel NetworkChannel: bind(SocketAddress?,int) accept()?
    ShutdownChannelGroupException < java.lang.Throwable
    SocketChannel < SelectableChannel NetworkChannel: getRemoteAddress()?
    UnresolvedAddressException < java.lang.Throwable
    UnsupportedAddressTypeException < java.lang.Throwable
    WritePendingException < java.lang.Throwable`,
  'java.nio.channels.spi': `
    AbstractSelectableChannel < java.nio.channels.SelectableChannel
    AbstractSelectionKey < java.nio.channels.SelectionKey
    AsynchronousChannelProvider: openAsynchronousServerSocketChannel(AsynchronousChannelGroup?)
        openAsynchronousSocketChannel(AsynchronousChannelGroup?)
    SelectorProvider: inheritedChannel()?`,
  'java.nio.charset': `
    CharacterCodingException < java.lang.Throwable
    CharsetDecoder: detectedCharset()?
    CoderMalfunctionError < java.lang.Throwable
    IllegalCharsetNameException < java.lang.Throwable
    MalformedInputException < java.lang.Throwable
    UnmappableCharacterException < java.lang.Throwable
    UnsupportedCharsetException < java.lang.Throwable`,
  'java.nio.charset.spi': `
    CharsetProvider: charsetForName(String)?`,
  'java.nio.file': `
    AccessDeniedException < FileSystemException
    AtomicMoveNotSupportedException < FileSystemException
    ClosedDirectoryStreamException < java.lang.Throwable
    ClosedFileSystemException < java.lang.Throwable
    ClosedWatchServiceException < java.lang.Throwable
    DirectoryIteratorException < java.lang.Throwable
    DirectoryNotEmptyException < FileSystemException
    FileAlreadyExistsException < FileSystemException
    FileStore: getFileStoreAttributeView(Class)?
    FileSystemAlreadyExistsException < java.lang.Throwable
    FileSystemException < java.lang.Throwable: getFile()? getOtherFile()? getReason()?
    FileSystemLoopException < FileSystemException
    FileSystemNotFoundException < java.lang.Throwable
    FileVisitor: postVisitDirectory(*,IOException?)
    Files: probeContentType(Path)? getFileAttributeView(Path,Class,LinkOption[])?
    InvalidPathException < java.lang.Throwable
    LinkPermission < java.security.Permission
    NoSuchFileException < FileSystemException
    NotDirectoryException < FileSystemException
    NotLinkException < FileSystemException
    Path: getRoot()? getFileName()? getParent()?
    ProviderMismatchException < java.lang.Throwable
    ProviderNotFoundException < java.lang.Throwable
    ReadOnlyFileSystemException < java.lang.Throwable
    SecureDirectoryStream: getFileAttributeView(Class)? getFileAttributeView(*,Class,LinkOption[])?
    SimpleFileVisitor < FileVisitor
    WatchEvent: context()?
    WatchService: poll()? poll(long,TimeUnit)?`,
  'java.nio.file.attribute': `
    BasicFileAttributeView: setTimes(FileTime?,FileTime?,FileTime?)
    BasicFileAttributes: fileKey()?
    DosFileAttributeView < BasicFileAttributeView
    DosFileAttributes < BasicFileAttributes
    PosixFileAttributeView < BasicFileAttributeView
    PosixFileAttributes < BasicFileAttributes
    UserPrincipalNotFoundException < java.lang.Throwable: getName()?`,
  'java.nio.file.spi': `
    FileSystemProvider: newAsynchronousFileChannel(Path,Set,ExecutorService?,FileAttribute[])
        getFileAttributeView(Path,Class,LinkOption[])? readAttributesIfExists(Path,Class,LinkOption[])?
    FileTypeDetector: probeContentType(Path)?`,
  'java.security': `
    AccessControlContext: getDomainCombiner()?
    AccessControlException < java.lang.Throwable: getPermission()?
    AlgorithmConstraints: permits(Set,String,AlgorithmParameters?)
        permits(Set,String,Key,AlgorithmParameters?)
    AlgorithmParameters: toString()?
    AlgorithmParametersSpi: engineInit(byte[],String?) engineGetEncoded(String?)
    AllPermission < Permission
    AsymmetricKey < Key: getParams()?
    AuthProvider < Provider: login(Subject?,CallbackHandler?) setCallbackHandler(CallbackHandler?)
    BasicPermission < Permission
    CodeSigner: getTimestamp()?
    CodeSource: getLocation()? getCertificates()? getCodeSigners()? implies(CodeSource?)
    DigestException < java.lang.Throwable
    DomainCombiner: combine(ProtectionDomain[]?,ProtectionDomain[]?)?
    DomainLoadStoreParameter < KeyStore$LoadStoreParameter
    DrbgParameters$Instantiation: getPersonalizationString()?
    DrbgParameters$NextBytes: getAdditionalInput()?
    DrbgParameters$Reseed: getAdditionalInput()?
    GeneralSecurityException < java.lang.Throwable
    IdentityScope: getSystemScope()? getIdentity(String)? getIdentity(Principal)? getIdentity(PublicKey)?
    InvalidAlgorithmParameterException < java.lang.Throwable
    InvalidKeyException < java.lang.Throwable
    InvalidParameterException < java.lang.Throwable
    Key: getFormat()? getEncoded()?
    KeyException < java.lang.Throwable
    KeyManagementException < java.lang.Throwable
    KeyStore: getKey(String,char[])? getCertificateChain(String)? getCertificate(String)?
        getCreationDate(String)? getCertificateAlias(Certificate)? getEntry(String,ProtectionParameter)?
    KeyStore$LoadStoreParameter: getProtectionParameter()?
    KeyStore$PasswordProtection: getProtectionAlgorithm()? getProtectionParameters()? getPassword()?
    KeyStoreException < java.lang.Throwable
    KeyStoreSpi: engineGetKey(String,char[])? engineGetCertificateChain(String)? engineGetCertificate(String)?
        engineGetCreationDate(String)? engineGetCertificateAlias(Certificate)?
        engineStore(OutputStream,char[]?) engineStore(LoadStoreParameter?) engineLoad(InputStream?,char[]?)
        engineLoad(LoadStoreParameter?) engineGetEntry(String,ProtectionParameter?)?
        engineSetEntry(String,Entry,ProtectionParameter?)
    NoSuchAlgorithmException < java.lang.Throwable
    NoSuchProviderException < java.lang.Throwable
    Permission: newPermissionCollection()?
    Policy: getProvider()? getType()? getParameters()?
    PrivateKey < AsymmetricKey
    PrivilegedActionException < java.lang.Throwable
    ProtectionDomain: getCodeSource()? getClassLoader()? getPermissions()?
    Provider < java.util.Properties: getService(String,String)?
    Provider$Service: getAttribute(String)? newInstance(Object?)
    ProviderException < java.lang.Throwable
    PublicKey < AsymmetricKey
    SecureClassLoader < java.lang.ClassLoader
    SecureRandom: getParameters()?
    SecureRandomSpi: engineReseed(SecureRandomParameters?) engineGetParameters()?
    Security: getProvider(String)? getProviders(String)? getProviders(Map)? getProperty(String)?
    SecurityPermission < Permission
    Signature < SignatureSpi: getParameters()? getParameter(String)?
    SignatureException < java.lang.Throwable
    SignatureSpi: engineGetParameters()? engineGetParameter(String)?
    Signer: getPrivateKey()?
    UnrecoverableEntryException < java.lang.Throwable
    UnrecoverableKeyException < java.lang.Throwable
    UnresolvedPermission < Permission: getUnresolvedName()? getUnresolvedActions()? getUnresolvedCerts()?`,
  'java.security.cert': `
    CRLException < java.lang.Throwable
    CertPathBuilderException < java.lang.Throwable
    CertPathValidatorException < java.lang.Throwable: getCertPath()?
    CertStore: getCertStoreParameters()?
    CertStoreException < java.lang.Throwable
    CertStoreSpi: engineGetCertificates(CertSelector?) engineGetCRLs(CRLSelector?)
    CertificateEncodingException < java.lang.Throwable
    CertificateException < java.lang.Throwable
    CertificateExpiredException < java.lang.Throwable
    CertificateNotYetValidException < java.lang.Throwable
    CertificateParsingException < java.lang.Throwable
    CertificateRevokedException < java.lang.Throwable: getInvalidityDate()?
    Extension: getValue()?
    PKIXBuilderParameters < PKIXParameters
    PKIXCertPathBuilderResult < PKIXCertPathValidatorResult
    PKIXCertPathChecker: getSupportedExtensions()?
    PKIXCertPathValidatorResult: getPolicyTree()?
    PKIXParameters: setInitialPolicies(Set?) setCertStores(List?) addCertStore(CertStore?) getDate()?
        setDate(Date?) setCertPathCheckers(List?) addCertPathChecker(PKIXCertPathChecker?) getSigProvider()?
        setSigProvider(String?) getTargetCertConstraints()? setTargetCertConstraints(CertSelector?)
    PKIXRevocationChecker < PKIXCertPathChecker: getOcspResponder()? getOcspResponderCert()?
    PolicyNode: getParent()?
    TrustAnchor: getTrustedCert()? getCA()? getCAName()? getCAPublicKey()? getNameConstraints()?
    X509CRL < X509Extension: getNextUpdate()? getRevokedCertificate(BigInteger)?
        getRevokedCertificate(X509Certificate)? getRevokedCertificates()? getSigAlgParams()?
    X509CRLEntry < X509Extension: getCertificateIssuer()? getRevocationReason()?
    X509CRLSelector: setIssuers(Collection?) setIssuerNames(Collection?) setMinCRLNumber(BigInteger?)
        setMaxCRLNumber(BigInteger?) setDateAndTime(Date?) setCertificateChecking(X509Certificate?)
        getIssuers()? getIssuerNames()? getMinCRL()? getMaxCRL()? getDateAndTime()? getCertificateChecking()?
    X509CertSelector: setCertificate(X509Certificate?) setSerialNumber(BigInteger?) setIssuer(X500Principal?)
        setIssuer(String?) setIssuer(byte[]?) setSubject(X500Principal?) setSubject(String?)
        setSubject(byte[]?) setSubjectKeyIdentifier(byte[]?) setAuthorityKeyIdentifier(byte[]?)
        setCertificateValid(Date?) setPrivateKeyValid(Date?) setSubjectPublicKeyAlgID(String?)
        setSubjectPublicKey(PublicKey?) setSubjectPublicKey(byte[]?) setKeyUsage(boolean[]?)
        setExtendedKeyUsage(Set?) setSubjectAlternativeNames(Collection?) setNameConstraints(byte[]?)
        setPolicy(Set?) setPathToNames(Collection?) getCertificate()? getSerialNumber()? getIssuer()?
        getIssuerAsString()? getIssuerAsBytes()? getSubject()? getSubjectAsString()? getSubjectAsBytes()?
        getSubjectKeyIdentifier()? getAuthorityKeyIdentifier()? getCertificateValid()? getPrivateKeyValid()?
        getSubjectPublicKeyAlgID()? getSubjectPublicKey()? getKeyUsage()? getExtendedKeyUsage()?
        getSubjectAlternativeNames()? getNameConstraints()? getPolicy()? getPathToNames()?
    X509Certificate < X509Extension: getSigAlgParams()? getIssuerUniqueID()? getSubjectUniqueID()?
        getKeyUsage()? getExtendedKeyUsage()? getSubjectAlternativeNames()? getIssuerAlternativeNames()?
    X509Extension: getCriticalExtensionOIDs()? getNonCriticalExtensionOIDs()? getExtensionValue(String)?`,
  'java.security.interfaces': `
    DSAKeyPairGenerator: initialize(DSAParams,SecureRandom?) initialize(int,boolean,SecureRandom?)
    DSAPrivateKey < java.security.AsymmetricKey
    DSAPublicKey < java.security.AsymmetricKey
    ECPrivateKey < java.security.AsymmetricKey
    ECPublicKey < java.security.AsymmetricKey
    EdECPrivateKey < java.security.AsymmetricKey
    EdECPublicKey < java.security.AsymmetricKey
    RSAKey: getParams()?
    RSAMultiPrimePrivateCrtKey < java.security.AsymmetricKey RSAKey: getOtherPrimeInfo()?
    RSAPrivateCrtKey < java.security.AsymmetricKey RSAKey
    RSAPrivateKey < java.security.AsymmetricKey RSAKey
    RSAPublicKey < java.security.AsymmetricKey RSAKey
    XECPrivateKey < java.security.AsymmetricKey
    XECPublicKey < java.security.AsymmetricKey`,
  'java.security.spec': `
    ECFieldF2m: getReductionPolynomial()? getMidTermsOfReductionPolynomial()?
    EncodedKeySpec: getAlgorithm()?
    InvalidKeySpecException < java.lang.Throwable
    InvalidParameterSpecException < java.lang.Throwable
    PKCS8EncodedKeySpec < EncodedKeySpec
    RSAKeyGenParameterSpec: getKeyParams()?
    RSAMultiPrimePrivateCrtKeySpec: getOtherPrimeInfo()?
    X509EncodedKeySpec < EncodedKeySpec`,
  'java.text': `
    AttributedCharacterIterator: getAttribute(Attribute)?
    AttributedString: addAttribute(Attribute,Object?) addAttribute(Attribute,Object?,int,int)
        getIterator(Attribute[]?) getIterator(Attribute[]?,int,int)
    ChoiceFormat < NumberFormat
    CompactNumberFormat < NumberFormat
    DateFormat < Format: parse(String,ParsePosition)?
    DateFormat$Field: ofCalendarField(int)?
    DecimalFormat < NumberFormat
    FieldPosition: getFieldAttribute()?
    Format: parseObject(String,ParsePosition)?
    ListFormat < Format
    MessageFormat < Format: getFormatsByArgumentIndex()?[] parse(String?,ParsePosition)
    NumberFormat < Format: parse(String,ParsePosition)? getCurrency()?
    ParseException < java.lang.Throwable
    SimpleDateFormat < DateFormat`,
  'java.time': `
    DateTimeException < java.lang.Throwable
    DayOfWeek < java.time.temporal.TemporalAccessor
    Instant < java.time.temporal.Temporal
    LocalDate < java.time.temporal.Temporal
    LocalDateTime < java.time.temporal.Temporal
    LocalTime < java.time.temporal.Temporal
    Month < java.time.temporal.TemporalAccessor
    MonthDay < java.time.temporal.TemporalAccessor
    OffsetDateTime < java.time.temporal.Temporal
    OffsetTime < java.time.temporal.Temporal
    Year < java.time.temporal.Temporal
    YearMonth < java.time.temporal.Temporal
    ZoneOffset < java.time.temporal.TemporalAccessor
    ZonedDateTime < java.time.temporal.Temporal`,
  'java.time.chrono': `
    AbstractChronology < Chronology
    ChronoLocalDate < java.time.temporal.Temporal
    ChronoLocalDateTime < java.time.temporal.Temporal
    ChronoZonedDateTime < java.time.temporal.Temporal
    Chronology: getCalendarType()? resolveDate(Map,ResolverStyle)?
    Era < java.time.temporal.TemporalAccessor
    HijrahChronology < Chronology
    HijrahDate < java.time.temporal.Temporal
    HijrahEra < java.time.temporal.TemporalAccessor
    IsoChronology < Chronology
    IsoEra < java.time.temporal.TemporalAccessor
    JapaneseChronology < Chronology
    JapaneseDate < java.time.temporal.Temporal
    JapaneseEra < java.time.temporal.TemporalAccessor
    MinguoChronology < Chronology
    MinguoDate < java.time.temporal.Temporal
    MinguoEra < java.time.temporal.TemporalAccessor
    ThaiBuddhistChronology < Chronology
    ThaiBuddhistDate < java.time.temporal.Temporal
    ThaiBuddhistEra < java.time.temporal.TemporalAccessor`,
  'java.time.format': `
    DateTimeFormatter: getChronology()? getZone()? getResolverFields()?
        parseUnresolved(CharSequence,ParsePosition)?
    DateTimeParseException < java.lang.Throwable`,
  'java.time.temporal': `
    ChronoField < TemporalField
    Temporal < TemporalAccessor: isSupported(TemporalUnit?)
    TemporalAccessor: isSupported(TemporalField?) query(TemporalQuery)~
    TemporalField: resolve(Map,TemporalAccessor,ResolverStyle)?
    TemporalQuery: queryFrom(TemporalAccessor)?
    UnsupportedTemporalTypeException < java.lang.Throwable`,
  'java.time.zone': `
    ZoneOffsetTransitionRule: getDayOfWeek()?
    ZoneRules: getTransition(LocalDateTime)? nextTransition(Instant)? previousTransition(Instant)?
    ZoneRulesException < java.lang.Throwable
    ZoneRulesProvider: getRules(String,boolean)? provideRules(String,boolean)?`,
  'java.util': `
    AbstractCollection < Collection
    AbstractList < List
    AbstractMap < Map
    AbstractQueue < Queue
    AbstractSequentialList < List
    AbstractSet < Collection
    ArrayDeque < Deque
    ArrayList < List
    Calendar: getDisplayName(int,int,Locale)? getDisplayNames(int,int,Locale)?
    Collection: contains(Object?) toArray()?[] toArray(*?[])?[] remove(Object?)
    ConcurrentModificationException < java.lang.Throwable
    Deque < Queue: pollFirst()? pollLast()? peekFirst()? peekLast()? removeFirstOccurrence(Object?)
        removeLastOccurrence(Object?)
    Dictionary: get(Object)? put(*,*)? remove(Object)?
    DuplicateFormatFlagsException < java.lang.Throwable
    EmptyStackException < java.lang.Throwable
    EnumMap < Map
    EnumSet < Collection
    FormatFlagsConversionMismatchException < java.lang.Throwable
    Formatter: locale()? ioException()?
    FormatterClosedException < java.lang.Throwable
    GregorianCalendar < Calendar
    HashMap < Map
    HashSet < Collection
    Hashtable < Dictionary Map
    IdentityHashMap < Map
    IllegalFormatCodePointException < java.lang.Throwable
    IllegalFormatConversionException < java.lang.Throwable
    IllegalFormatException < java.lang.Throwable
    IllegalFormatFlagsException < java.lang.Throwable
    IllegalFormatPrecisionException < java.lang.Throwable
    IllegalFormatWidthException < java.lang.Throwable
    IllformedLocaleException < java.lang.Throwable
    InputMismatchException < java.lang.Throwable
    InvalidPropertiesFormatException < java.lang.Throwable
    LinkedHashMap < SequencedMap
    LinkedHashSet < Collection
    LinkedList < List Deque
    List < Collection: sort(Comparator?) indexOf(Object?) lastIndexOf(Object?)
    ListResourceBundle < ResourceBundle
    Locale: getExtension(char)? getUnicodeLocaleType(String)? lookup(List,Collection)?
        lookupTag(List,Collection)?
    Map: containsKey(Object?) containsValue(Object?) get(Object?)? put(*,*)? remove(Object?)?
        getOrDefault(Object?,*?)~ putIfAbsent(*,*)? remove(Object?,Object?) replace(*,*)?
        computeIfAbsent(*,Function)~ computeIfPresent(*,BiFunction)? compute(*,BiFunction)~
        merge(*,*,BiFunction)~
    MissingFormatArgumentException < java.lang.Throwable
    MissingFormatWidthException < java.lang.Throwable
    MissingResourceException < java.lang.Throwable
    NavigableMap < SortedMap: lowerEntry(*)? lowerKey(*)? floorEntry(*)? floorKey(*)? ceilingEntry(*)?
        ceilingKey(*)? higherEntry(*)? higherKey(*)?
    NavigableSet < SortedSet: lower(*)? floor(*)? ceiling(*)? higher(*)? pollFirst()? pollLast()?
    NoSuchElementException < java.lang.Throwable
    Observable: deleteObserver(Observer?) notifyObservers(Object?)
    Observer: update(Observable,Object?)
    PriorityQueue < Queue: comparator()?
    Properties < Dictionary Map: setProperty(String,String)? save(OutputStream,String?) store(Writer,String?)
        store(OutputStream,String?) storeToXML(OutputStream,String?) storeToXML(OutputStream,String?,String)
        storeToXML(OutputStream,String?,Charset) getProperty(String)? getProperty(String,String?)~
    PropertyPermission < java.security.Permission
    PropertyResourceBundle < ResourceBundle
    Queue < Collection: poll()? peek()?
    ResourceBundle: handleGetObject(String)?
    ResourceBundle$Control: getFallbackLocale(String,Locale)?
        newBundle(String,Locale,String,ClassLoader,boolean)?
    Scanner: ioException()? findInLine(String)? findInLine(Pattern)? findWithinHorizon(String,int)?
        findWithinHorizon(Pattern,int)?
    SequencedCollection < Collection
    SequencedMap < Map: firstEntry()? lastEntry()? pollFirstEntry()? pollLastEntry()? putFirst(*,*)?
        putLast(*,*)?
    SequencedSet < Collection
    ServiceConfigurationError < java.lang.Throwable
    Set < Collection
    SimpleTimeZone < TimeZone
    SortedMap < SequencedMap: comparator()?
    SortedSet < Collection: comparator()?
    Spliterator: trySplit()? getComparator()?
    Spliterator$OfDouble < Spliterator
    Spliterator$OfInt < Spliterator
    Spliterator$OfLong < Spliterator
    Spliterator$OfPrimitive < Spliterator
    Spliterators$AbstractDoubleSpliterator < Spliterator
    Spliterators$AbstractIntSpliterator < Spliterator
    Spliterators$AbstractLongSpliterator < Spliterator
    Spliterators$AbstractSpliterator < Spliterator
    Stack < Vector
    TimeZone: hasSameRules(TimeZone?)
    TooManyListenersException < java.lang.Throwable
    TreeMap < NavigableMap
    TreeSet < NavigableSet
    UnknownFormatConversionException < java.lang.Throwable
    UnknownFormatFlagsException < java.lang.Throwable
    Vector < List: copyInto(Object?[]) indexOf(Object?,int) lastIndexOf(Object?,int)
    WeakHashMap < Map`,
  'java.util.concurrent': `
    ArrayBlockingQueue < BlockingQueue
    BlockingDeque < BlockingQueue java.util.Deque: pollFirst(long,TimeUnit)? pollLast(long,TimeUnit)?
    BlockingQueue < java.util.Queue: poll(long,TimeUnit)?
    BrokenBarrierException < java.lang.Throwable
    CancellationException < java.lang.Throwable
    CompletableFuture: getNow(*?)~
    CompletionException < java.lang.Throwable
    CompletionService: poll()? poll(long,TimeUnit)?
    ConcurrentHashMap < java.util.Map: search(long,BiFunction)? reduce(long,BiFunction,BiFunction)?
        searchKeys(long,Function)? reduceKeys(long,BiFunction)? reduceKeys(long,Function,BiFunction)?
        searchValues(long,Function)? reduceValues(long,BiFunction)? reduceValues(long,Function,BiFunction)?
        searchEntries(long,Function)? reduceEntries(long,BiFunction)? reduceEntries(long,Function,BiFunction)?
    ConcurrentHashMap$KeySetView < java.util.Collection: getMappedValue()?
    ConcurrentLinkedDeque < java.util.Deque
    ConcurrentLinkedQueue < java.util.Queue
    ConcurrentMap < java.util.Map
    ConcurrentNavigableMap < java.util.NavigableMap
    ConcurrentSkipListMap < java.util.NavigableMap
    ConcurrentSkipListSet < java.util.NavigableSet
    CopyOnWriteArrayList < java.util.List
    CopyOnWriteArraySet < java.util.Collection
    CountedCompleter < ForkJoinTask: getCompleter()? firstComplete()? nextComplete()?
    DelayQueue < BlockingQueue
    ExecutionException < java.lang.Throwable
    ExecutorCompletionService < CompletionService
    ForkJoinPool: getUncaughtExceptionHandler()? pollSubmission()?
    ForkJoinPool$ForkJoinWorkerThreadFactory: newThread(ForkJoinPool)?
    ForkJoinTask: getException()? getPool()? getRawResult()~ peekNextLocalTask()? pollNextLocalTask()?
        pollTask()? pollSubmission()?
    ForkJoinWorkerThread < java.lang.Thread: onTermination(Throwable?)
    LinkedBlockingDeque < BlockingDeque
    LinkedBlockingQueue < BlockingQueue
    LinkedTransferQueue < BlockingQueue
    Phaser: getParent()?
    PriorityBlockingQueue < BlockingQueue: comparator()?
    RecursiveAction < ForkJoinTask
    RecursiveTask < ForkJoinTask
    RejectedExecutionException < java.lang.Throwable
    ScheduledThreadPoolExecutor < ThreadPoolExecutor
    StructureViolationException < java.lang.Throwable
    StructuredTaskScope$FailedException < java.lang.Throwable
    StructuredTaskScope$TimeoutException < java.lang.Throwable
    SubmissionPublisher: getClosedException()?
    SynchronousQueue < BlockingQueue
    ThreadFactory: newThread(Runnable)?
    ThreadPoolExecutor: afterExecute(Runnable,Throwable?)
    TimeoutException < java.lang.Throwable
    TransferQueue < BlockingQueue`,
  'java.util.concurrent.locks': `
    AbstractOwnableSynchronizer: getExclusiveOwnerThread()?
    AbstractQueuedLongSynchronizer < AbstractOwnableSynchronizer: getFirstQueuedThread()?
    AbstractQueuedSynchronizer < AbstractOwnableSynchronizer: getFirstQueuedThread()?
    LockSupport: getBlocker(Thread)?
    ReentrantLock: getOwner()?
    ReentrantReadWriteLock: getOwner()?`,
  'java.util.jar': `
    Attributes < java.util.Map: getValue(String)? getValue(Name?)? putValue(String,String)?
    JarEntry < java.util.zip.ZipEntry: getAttributes()? getCertificates()? getCodeSigners()?
    JarException < java.lang.Throwable
    JarFile < java.util.zip.ZipFile: getManifest()? getJarEntry(String)?
    JarInputStream < java.util.zip.ZipInputStream: getManifest()? getNextJarEntry()?
    Manifest: getAttributes(String)?`,
  'java.util.regex': `
    MatchResult: group(int)? group(String)?
    Matcher < MatchResult
    PatternSyntaxException < java.lang.Throwable`,
  'java.util.spi': `
    AbstractResourceBundleProvider < ResourceBundleProvider
    CalendarNameProvider: getDisplayName(String,int,int,int,Locale)? getDisplayNames(String,int,int,Locale)?
    CurrencyNameProvider: getSymbol(String,Locale)? getDisplayName(String,Locale)?
    LocaleNameProvider: getDisplayLanguage(String,Locale)? getDisplayScript(String,Locale)?
        getDisplayCountry(String,Locale)? getDisplayVariant(String,Locale)?
        getDisplayUnicodeExtensionKey(String,Locale)? getDisplayUnicodeExtensionType(String,String,Locale)?
    ResourceBundleControlProvider: getControl(String)?
    ResourceBundleProvider: getBundle(String,Locale)?
    TimeZoneNameProvider: getDisplayName(String,boolean,int,Locale)? getGenericDisplayName(String,int,Locale)?`,
  'java.util.stream': `
    Stream: toArray()?[]`,
  'java.util.zip': `
    DataFormatException < java.lang.Throwable
    ZipEntry: getLastModifiedTime()? getLastAccessTime()? getCreationTime()? setExtra(byte[]?) getExtra()?
        setComment(String?) getComment()?
    ZipError < java.lang.Throwable
    ZipException < java.lang.Throwable
    ZipFile: getComment()? getEntry(String)? getInputStream(ZipEntry)?
    ZipInputStream: getNextEntry()?`,
  'javax.crypto': `
    AEADBadTagException < java.lang.Throwable
    BadPaddingException < java.lang.Throwable
    Cipher: getIV()? getParameters()? getExemptionMechanism()? update(byte[])? update(byte[],int,int)?
        getMaxAllowedParameterSpec(String)?
    CipherSpi: engineGetIV()? engineGetParameters()? engineUpdate(byte[],int,int)?
    DecapsulateException < java.lang.Throwable
    EncryptedPrivateKeyInfo: getKey(Key,Provider?)
    ExemptionMechanismException < java.lang.Throwable
    IllegalBlockSizeException < java.lang.Throwable
    KDF: getParameters()?
    KDFSpi: engineGetParameters()?
    KEM$Encapsulated: params()?
    KEMSpi: engineNewEncapsulator(PublicKey,AlgorithmParameterSpec?,SecureRandom?)
        engineNewDecapsulator(PrivateKey,AlgorithmParameterSpec?)
    KeyAgreement: doPhase(Key,boolean)?
    KeyAgreementSpi: engineDoPhase(Key,boolean)?
    NoSuchPaddingException < java.lang.Throwable
    NullCipher < Cipher
    SecretKey < java.security.Key
    ShortBufferException < java.lang.Throwable`,
  'javax.crypto.interfaces': `
    DHPrivateKey < java.security.AsymmetricKey
    DHPublicKey < java.security.AsymmetricKey
    PBEKey < java.security.Key: getSalt()?`,
  'javax.crypto.spec': `
    HKDFParameterSpec$Expand: info()?
    HKDFParameterSpec$ExtractThenExpand: info()?
    PBEKeySpec: getSalt()?
    PBEParameterSpec: getParameterSpec()?
    RC2ParameterSpec: getIV()?
    RC5ParameterSpec: getIV()?
    SecretKeySpec < java.security.Key`,
  'javax.net': `
    ServerSocketFactory: createServerSocket(int,int,InetAddress?)
    SocketFactory: createSocket(String?,int) createSocket(String?,int,InetAddress,int)`,
  'javax.net.ssl': `
    ExtendedSSLSession < SSLSession: exportKeyingMaterialKey(String,String,byte[]?,int)
        exportKeyingMaterialData(String,byte[]?,int)
    HandshakeCompletedEvent: getLocalCertificates()? getLocalPrincipal()?
    HttpsURLConnection < java.net.HttpURLConnection: getLocalCertificates()? getLocalPrincipal()?
    KeyManagerFactorySpi: engineInit(KeyStore?,char[])
    SSLContext: getServerSessionContext()? getClientSessionContext()?
    SSLEngine: getPeerHost()? getDelegatedTask()? getHandshakeSession()? getApplicationProtocol()?
        getHandshakeApplicationProtocol()? setHandshakeApplicationProtocolSelector(BiFunction?)
        getHandshakeApplicationProtocolSelector()?
    SSLException < java.lang.Throwable
    SSLHandshakeException < java.lang.Throwable
    SSLKeyException < java.lang.Throwable
    SSLParameters: getCipherSuites()? setCipherSuites(String[]?) getProtocols()? setProtocols(String[]?)
        getAlgorithmConstraints()? setAlgorithmConstraints(AlgorithmConstraints?)
        getEndpointIdentificationAlgorithm()? setEndpointIdentificationAlgorithm(String?) getServerNames()?
        getSNIMatchers()? getSignatureSchemes()? getNamedGroups()? setNamedGroups(String[]?)
    SSLPeerUnverifiedException < java.lang.Throwable
    SSLPermission < java.security.Permission
    SSLProtocolException < java.lang.Throwable
    SSLServerSocket < java.net.ServerSocket
    SSLServerSocketFactory < javax.net.ServerSocketFactory
    SSLSession: getSessionContext()? getValue(String)? getLocalCertificates()? getLocalPrincipal()?
        getPeerHost()?
    SSLSessionContext: getSession(byte[])?
    SSLSocket < java.net.Socket: getHandshakeSession()? getApplicationProtocol()?
        getHandshakeApplicationProtocol()? setHandshakeApplicationProtocolSelector(BiFunction?)
        getHandshakeApplicationProtocolSelector()?
    SSLSocketFactory < javax.net.SocketFactory: createSocket(Socket,InputStream?,boolean)
    TrustManagerFactorySpi: engineInit(KeyStore?)
    X509ExtendedKeyManager < X509KeyManager: chooseEngineClientAlias(String[],Principal[]?,SSLEngine?)?
        chooseEngineServerAlias(String,Principal[]?,SSLEngine?)?
    X509ExtendedTrustManager: checkClientTrusted(X509Certificate[],String,Socket?)
        checkServerTrusted(X509Certificate[],String,Socket?)
        checkClientTrusted(X509Certificate[],String,SSLEngine?)
        checkServerTrusted(X509Certificate[],String,SSLEngine?)
    X509KeyManager: getClientAliases(String,Principal[]?)? chooseClientAlias(String[],Principal[]?,Socket?)?
        getServerAliases(String,Principal[]?)? chooseServerAlias(String,Principal[]?,Socket?)?
        getCertificateChain(String)? getPrivateKey(String)?`,
  'javax.security.auth': `
    AuthPermission < java.security.Permission
    DestroyFailedException < java.lang.Throwable
    PrivateCredentialPermission < java.security.Permission
    RefreshFailedException < java.lang.Throwable
    Subject: current()?
    SubjectDomainCombiner < java.security.DomainCombiner: getSubject()?`,
  'javax.security.auth.callback': `
    ConfirmationCallback: getPrompt()? getOptions()?
    LanguageCallback: getLocale()?
    NameCallback: getDefaultName()? setName(String?) getName()?
    PasswordCallback: setPassword(char[]?) getPassword()?
    TextInputCallback: getDefaultText()? setText(String?) getText()?
    UnsupportedCallbackException < java.lang.Throwable`,
  'javax.security.auth.login': `
    AccountException < java.lang.Throwable
    AccountExpiredException < java.lang.Throwable
    AccountLockedException < java.lang.Throwable
    AccountNotFoundException < java.lang.Throwable
    Configuration: getProvider()? getType()? getParameters()? getAppConfigurationEntry(String)?
    ConfigurationSpi: engineGetAppConfigurationEntry(String)?
    CredentialException < java.lang.Throwable
    CredentialExpiredException < java.lang.Throwable
    CredentialNotFoundException < java.lang.Throwable
    FailedLoginException < java.lang.Throwable
    LoginContext: getSubject()?
    LoginException < java.lang.Throwable`,
  'javax.security.cert': `
    CertificateEncodingException < java.lang.Throwable
    CertificateException < java.lang.Throwable
    CertificateExpiredException < java.lang.Throwable
    CertificateNotYetValidException < java.lang.Throwable
    CertificateParsingException < java.lang.Throwable
    X509Certificate: getSigAlgParams()?`,
};
