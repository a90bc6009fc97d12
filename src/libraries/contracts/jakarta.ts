import type { ContractTable } from './notation';

/** Each type stands for its older namesake under `javax` too. */
export const JAKARTA: ContractTable = {
  'jakarta.batch.api': `
    AbstractBatchlet < Batchlet
    Batchlet: process()?`,
  'jakarta.batch.api.chunk': `
    AbstractItemReader < ItemReader
    AbstractItemWriter < ItemWriter
    ItemProcessor: processItem(Object)?
    ItemReader: open(Serializable?) readItem()? checkpointInfo()?
    ItemWriter: open(Serializable?) checkpointInfo()?`,
  'jakarta.batch.api.chunk.listener': `
    AbstractItemProcessListener < ItemProcessListener
    AbstractItemReadListener < ItemReadListener
    ItemProcessListener: afterProcess(Object,Object?)
    ItemReadListener: afterRead(Object?)`,
  'jakarta.el': `
    ArrayELResolver < ELResolver
    BeanELResolver < ELResolver
    CompositeELResolver < ELResolver
    ELResolver: getValue(ELContext,Object?,Object?)? getType(ELContext,Object?,Object?)?
        setValue(ELContext,Object?,Object?,Object?) isReadOnly(ELContext,Object?,Object?)
        getCommonPropertyType(ELContext,Object?)? getFeatureDescriptors(ELContext,Object?)?
        invoke(ELContext,Object?,Object?,Class[]?,Object?[]?)? convertToType(ELContext,Object?,Class)?
    FunctionMapper: resolveFunction(String,String)?
    ListELResolver < ELResolver
    MapELResolver < ELResolver
    VariableMapper: resolveVariable(String)? setVariable(String,ValueExpression?)?`,
  'jakarta.enterprise.context.spi': `
    AlterableContext < Context
    Context: get(Contextual)? get(Contextual,CreationalContext?)?`,
  'jakarta.faces.convert': `
    Converter: getAsObject(FacesContext,UIComponent,String?)~ getAsString(FacesContext,UIComponent,*?)~`,
  'jakarta.faces.validator': `
    Validator: validate(FacesContext,UIComponent,*?)`,
  'jakarta.interceptor': `
    InvocationContext: proceed()? getTarget()~ getMethod()~ getConstructor()? getTimer()?
        getParameters()?[] setParameters(Object?[])`,
  'jakarta.json.bind.adapter': `
    JsonbAdapter: adaptToJson(*~)~ adaptFromJson(*~)~`,
  'jakarta.json.bind.serializer': `
    JsonbDeserializer: deserialize(JsonParser,DeserializationContext,Type)~`,
  'jakarta.mail': `
    Authenticator: getPasswordAuthentication()?`,
  'jakarta.persistence': `
    AttributeConverter: convertToDatabaseColumn(*?)~ convertToEntityAttribute(*?)~
    EntityManager: find(Class,Object,..)?`,
  'jakarta.servlet': `
    FilterConfig: getInitParameter(String)?
    GenericFilter < FilterConfig
    GenericServlet < ServletConfig
    ServletConfig: getInitParameter(String)?
    ServletContext: getAttribute(String)? setAttribute(String,Object?) getInitParameter(String)?
        getMimeType(String)? getRealPath(String)? getResource(String)? getResourceAsStream(String)?
    ServletContainerInitializer: onStartup(Set?,ServletContext)
    ServletException < java.lang.Throwable: getRootCause()?
    ServletRequest: getAttribute(String)? setAttribute(String,Object?) getParameter(String)?
        getParameterValues(String)? getCharacterEncoding()? getContentType()? getRequestDispatcher(String)?
    ServletRequestWrapper < ServletRequest
    ServletResponse: getContentType()? setContentType(String?) setCharacterEncoding(*?) setLocale(Locale?)
    ServletResponseWrapper < ServletResponse`,
  'jakarta.servlet.http': `
    HttpFilter < jakarta.servlet.FilterConfig
    HttpServlet < jakarta.servlet.ServletConfig
    HttpServletRequest < jakarta.servlet.ServletRequest: getAuthType()? getCookies()? getHeader(String)?
        getPart(String)? getPathInfo()? getPathTranslated()? getQueryString()? getRemoteUser()?
        getRequestedSessionId()? getSession(boolean)~ getUserPrincipal()?
    HttpServletRequestWrapper < HttpServletRequest
    HttpServletResponse < jakarta.servlet.ServletResponse: getHeader(String)? addHeader(String~,String?)
        setHeader(String~,String?) sendError(int,String?)
    HttpServletResponseWrapper < HttpServletResponse
    HttpSession: getAttribute(String)? setAttribute(String,Object?)`,
  'jakarta.validation': `
    ConstraintValidator: isValid(*?,ConstraintValidatorContext)
    MessageInterpolator$Context: getValidatedValue()?
    TraversableResolver: isReachable(Object?,..) isCascadable(Object?,..)`,
  'jakarta.ws.rs.core': `
    HttpHeaders: getHeaderString(String)? getMediaType()? getLanguage()? getRequestHeader(String)?
    MultivaluedMap < java.util.Map: getFirst(*)?
    SecurityContext: getUserPrincipal()? getAuthenticationScheme()?`,
  'jakarta.ws.rs.ext': `
    ContextResolver: getContext(Class~)?
    ExceptionMapper: toResponse(*)?
    MessageBodyReader: isReadable(Class,Type~,Annotation[]~,MediaType~)
        readFrom(Class,Type~,Annotation[]~,MediaType~,MultivaluedMap,InputStream)~
    MessageBodyWriter: isWriteable(Class,Type~,Annotation[]~,MediaType~)
        writeTo(*,Class,Type~,Annotation[]~,MediaType~,MultivaluedMap,OutputStream)
    ParamConverter: fromString(String~)~ toString(*~)~
    ParamConverterProvider: getConverter(Class,Type,Annotation[])?
    ReaderInterceptor: aroundReadFrom(ReaderInterceptorContext)~`,
  'jakarta.xml.bind': `
    Unmarshaller$Listener: beforeUnmarshal(Object,Object?) afterUnmarshal(Object,Object?)`,
  'jakarta.xml.bind.annotation.adapters': `
    XmlAdapter: marshal(*~)~ unmarshal(*~)~`,
};
